import { readFileSync } from 'node:fs';
import { packageVersion } from '../files/locations.js';
import { appliancePath } from '../power/appliance.js';

export const BOOT_FOLDER = appliancePath('/boot/firmware');
export const RUN_FOLDER = appliancePath('/run/hearth');

/** It differs after each start of the machine. */
export function bootId(): string {
  try {
    return readFileSync(appliancePath('/proc/sys/kernel/random/boot_id'), 'utf8').trim();
  } catch {
    return '';
  }
}

export function imageVersion(): string {
  try {
    const image = JSON.parse(readFileSync(appliancePath('/usr/lib/hearth/image.json'), 'utf8')) as {
      version?: string;
    };
    return image.version ?? packageVersion();
  } catch {
    return packageVersion();
  }
}
