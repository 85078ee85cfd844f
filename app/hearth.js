#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { whyNodeIsUnfit } from './setup/node-version.js';

const main = new URL('../dist/app/main.js', import.meta.url);
const unbuilt = existsSync(main) ? undefined : 'it is not built yet: run "npm run setup" in its folder';
const problem = whyNodeIsUnfit(process.versions.node) ?? unbuilt;

if (problem) {
  console.error(`hearth: ${problem}`);
  process.exitCode = 1;
} else {
  // Node has a compile cache from 22.8 on.
  /** @type {{ enableCompileCache?: () => void }} */ (module).enableCompileCache?.();
  void import(main.href);
}
