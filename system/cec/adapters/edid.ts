import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isSourceAddress } from '../addresses.js';

const BLOCK_BYTES = 128;
const CTA_EXTENSION = 0x02;
const FIRST_DATA_BLOCK = 4;
const VENDOR_BLOCK = 3;
const HDMI_OUI = 0x000c03;

function addressInExtension(block: Buffer): number | undefined {
  // Data blocks run up to where the timings begin. Each starts with three bits of tag and five of length.
  const end = Math.min(block.readUInt8(2), BLOCK_BYTES - 1);
  for (let at = FIRST_DATA_BLOCK; at < end;) {
    const header = block.readUInt8(at++);
    const data = block.subarray(at, Math.min((at += header & 0x1f), end));
    if (header >> 5 === VENDOR_BLOCK && data.length >= 5 && data.readUIntLE(0, 3) === HDMI_OUI)
      return data.readUInt16BE(3);
  }
  return undefined;
}

/** The physical address that a TV or a receiver gives to whatever is on this input. */
export function addressInEdid(edid: Buffer): number | undefined {
  for (let start = BLOCK_BYTES; start + BLOCK_BYTES <= edid.length; start += BLOCK_BYTES) {
    const address = edid[start] === CTA_EXTENSION ? addressInExtension(edid.subarray(start)) : undefined;
    if (address !== undefined && isSourceAddress(address)) return address;
  }
  return undefined;
}

/** That of the screen on `output`, such as `HDMI-A-1`, or else of the first screen that gives one. */
export async function displayAddress(output = '', folder = '/sys/class/drm'): Promise<number | undefined> {
  const connectors = (await readdir(folder).catch(() => [])).filter((name) => /^card\d+-/.test(name)).sort();
  const inUse = connectors.filter((name) => name.endsWith(`-${output}`));
  for (const connector of [...inUse, ...connectors]) {
    const address = addressInEdid(await readFile(join(folder, connector, 'edid')).catch(() => Buffer.of()));
    if (address !== undefined) return address;
  }
  return undefined;
}
