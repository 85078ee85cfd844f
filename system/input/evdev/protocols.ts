import { readFile, writeFile } from 'node:fs/promises';
import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';

/** Those of household remotes. The others are for keyboards and pointers. */
const WANTED = ['nec', 'rc-5', 'rc-6', 'sony', 'jvc', 'sanyo', 'sharp', 'rc-5-sz', 'xmp'];

/** A receiver decodes only the protocol of its key table, and so does not hear other remotes at all. */
export async function hearEveryRemote(file: string, log: Log): Promise<void> {
  try {
    // Those in use stand in brackets. A receiver without `lirc` decodes in hardware, one protocol at a time.
    const offered = (await readFile(file, 'utf8')).trim().split(/\s+/);
    const lacking = WANTED.filter((protocol) => offered.includes(protocol));
    if (lacking.length === 0 || !offered.includes('[lirc]')) return;
    await writeFile(file, lacking.map((protocol) => `+${protocol}`).join(' '));
  } catch (error) {
    log.warn(`a receiver may miss some remotes; "ir-keytable -p all" mends that: ${messageOf(error)}`);
  }
}
