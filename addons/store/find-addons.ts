import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundled, type Home } from '../../system/files/locations.js';
import { codeOf, InputError, messageOf } from '../../system/logging/errors.js';
import { installFolder } from '../folders.js';
import type { Manifest } from '../manifest/manifest.js';
import { manifestFileIn, readManifest } from '../manifest/read-manifest.js';
import { whyUnsupported } from '../manifest/support.js';
import { compareVersions } from '../manifest/version.js';
import { isStandIn, standIns } from './stand-ins.js';

export interface Found {
  manifest: Manifest;
  /** Where it was found, which may be a link to `folder`. */
  entry: string;
  folder: string;
  bundled: boolean;
  /** Differs when its addon.xml has been changed or replaced. */
  stamp: string;
}

export interface Findings {
  /** By id. */
  found: Map<string, Found>;
  /** Every readable folder, also those that another with the same id has outdone. */
  folders: Found[];
  problems: string[];
}

function readFolder(entry: string, isBundled: boolean, earlier: Found[]): Found | undefined {
  const folder = realpathSync.native(entry);
  const file = statSync(folder).isDirectory() && manifestFileIn(folder);
  if (!file) return undefined;
  const { ino, mtimeMs, size } = statSync(file);
  const stamp = [entry, folder, ino, mtimeMs, size].join(':');
  const manifest = earlier.find((found) => found.stamp === stamp)?.manifest ?? readManifest(folder);
  const unfit = isStandIn(manifest.id) ? `Hearth provides ${manifest.id} itself` : whyUnsupported(manifest);
  if (unfit) throw new InputError(`${file}: ${unfit}`);
  return { manifest, entry, folder, bundled: isBundled, stamp };
}

/** Of two folders with one id the newer version counts, and of equal ones the installed. */
export function findAddons(home: Home, earlier: Found[] = []): Findings {
  const problems: string[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') problems.push(messageOf(error));
      return undefined;
    }
  };
  const readAll = (parent: string, isBundled: boolean) =>
    (attempt(() => readdirSync(parent).sort()) ?? [])
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) => attempt(() => readFolder(join(parent, name), isBundled, earlier)) ?? []);

  const folders = [
    ...standIns().map((manifest) => ({ manifest, entry: '', folder: '', bundled: true, stamp: manifest.id })),
    ...readAll(bundled('ui/skins'), true),
    ...readAll(bundled('addons/bundled'), true),
    ...readAll(installFolder(home), false),
  ];
  const found = new Map<string, Found>();
  for (const candidate of folders) {
    const { id, version } = candidate.manifest;
    const rival = found.get(id);
    if (!rival || compareVersions(version, rival.manifest.version) >= 0) found.set(id, candidate);
  }
  return { found, folders, problems };
}
