// `hearth appliance provision`. Each step can be done again, and the card changes last, so power may fail anywhere.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { patched, patchesFor, type Patch } from '../../../system/appliance/erase-secrets.js';
import { HANDOVER_FORMAT, HANDOVER_NAME, type Handover } from '../../../system/appliance/handover.js';
import { describeMistake, parseProvisioning, type Parsed } from '../../../system/appliance/provisioning.js';
import { codeOf, InputError, messageOf } from '../../../system/logging/errors.js';
import { array, integer, object, record, string, type Infer } from '../../../system/rpc/schema.js';
import { validate } from '../../../system/rpc/validate.js';
import { findOnCard, overwrite, provisioningFilesIn } from './card.js';
import { Folder, type Owner } from './folder.js';
import { writeSystemFiles } from './system-files.js';

const RECORD_NAME = 'provisioned.json';
const RECORD_VERSION = 1;
const RECORD = object({
  /** Of the file as it is without its secrets. */
  digest: string(),
  zips: string(),
  /** What may not have reached the card yet. */
  patches: array(object({ at: integer({ minimum: 0 }), bytes: string() })),
  secrets: record(string()),
});
type Applied = Infer<typeof RECORD>;
const COPY_PREFIX = 'provisioning-addon-';

const digestOf = (content: Buffer | string): string => createHash('sha256').update(content).digest('hex');

function readRecord(path: string): Applied | undefined {
  try {
    const stored: unknown = JSON.parse(readFileSync(path, 'utf8'));
    const result = validate(RECORD, stored);
    return result.ok ? result.value : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function ownerOf(home: string): Owner | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const found = lstatSync(home, { throwIfNoEntry: false });
  if (found && found.uid !== 0) return found;
  const [, uid, gid] = /^hearth:[^:]*:(\d+):(\d+):/m.exec(readFileSync('/etc/passwd', 'utf8')) ?? [];
  return uid ? { uid: Number(uid), gid: Number(gid) } : undefined;
}

/** The zips are copied, because Hearth may not read the boot partition. */
function handOver(home: Folder, boot: string, file: string, { provisioning, mistakes }: Parsed): Handover {
  const { settings, sources, playlist } = provisioning;
  for (const name of home.names()) if (name.startsWith(COPY_PREFIX)) home.remove(name);
  const addons = provisioning.addons.flatMap((addon, index): Handover['addons'] => {
    if (!addon.zip) return [addon];
    const [path, copy] = [findOnCard(boot, addon.zip), `${COPY_PREFIX}${index}.zip`];
    if (path) home.write(copy, readFileSync(path));
    else mistakes.push({ line: addon.line, message: 'this zip file is not on the card' });
    return path ? [{ ...addon, copy }] : [];
  });
  return { file, mistakes, settings, sources, addons, playlist };
}

function whyNotErased(path: string, patches: readonly Patch[]): string | undefined {
  try {
    overwrite(path, patches);
    return undefined;
  } catch (error) {
    return `the passwords are still on the card, which cannot be written to (${codeOf(error) ?? messageOf(error)})`;
  }
}

function apply(boot: string, data: string, file: string, others: string[]): string[] {
  const path = join(boot, file);
  const system = new Folder(join(data, 'system'), 0o755);
  const save = (applied: Applied) =>
    system.write(RECORD_NAME, JSON.stringify({ version: RECORD_VERSION, ...applied }));
  const erase = (applied: Applied): string | undefined => {
    const problem = whyNotErased(path, applied.patches);
    if (!problem && applied.patches.length > 0) save({ ...applied, patches: [] });
    return problem;
  };
  const before = readRecord(join(system.path, RECORD_NAME));
  const found = readFileSync(path);
  // If the power failed while a password was being overwritten, what is left of it must not pass for a new one.
  const finished = before && patched(found, before.patches);
  const isSameText = finished !== undefined && digestOf(finished) === before?.digest;
  const bytes = isSameText ? finished : found;
  const parsed = parseProvisioning(bytes, file, before?.secrets);
  const zipPaths = parsed.provisioning.addons.map(({ zip }) => zip && findOnCard(boot, zip));
  const zips = digestOf([...others, ...zipPaths.map((zip) => zip && digestOf(readFileSync(zip)))].join());
  if (isSameText && zips === before.zips) return [`${file} has not changed.`, erase(before) ?? []].flat();

  writeSystemFiles(system, parsed.provisioning, parsed.mistakes.length === 0);
  for (const other of others)
    parsed.mistakes.push({ line: 0, message: `${other} is on the card too, and was not read` });
  const home = new Folder(join(data, 'hearth'), 0o700, ownerOf(join(data, 'hearth')));
  const handover = handOver(home, boot, file, parsed);
  const publish = () =>
    home.write(HANDOVER_NAME, JSON.stringify({ version: HANDOVER_FORMAT.version, ...handover }));
  publish();

  const patches = isSameText ? before.patches : patchesFor(bytes, parsed.secrets);
  const current = Object.fromEntries(parsed.secrets.map(({ id, value }) => [id, value]));
  // A password whose section has a mistake just now is needed again when that is mended.
  const secrets = parsed.mistakes.length > 0 ? { ...before?.secrets, ...current } : current;
  const applied = { digest: digestOf(patched(bytes, patches)), zips, patches, secrets };
  save(applied);
  const problem = erase(applied);
  if (problem) {
    handover.mistakes.push({ line: 0, message: problem });
    publish();
  }
  return [`Applied ${file}.`, ...handover.mistakes.map((mistake) => describeMistake(file, mistake))];
}

/** Returns what to tell the journal. Mistakes in the file are no failure: the box must start, and show them. */
export function provision({ boot, data }: { boot: string; data: string }): string[] {
  const [file, ...others] = provisioningFilesIn(boot);
  if (!file) return [`There is no hearth.toml in ${boot}.`];
  try {
    return apply(boot, data, file, others);
  } catch (error) {
    throw codeOf(error) ? new InputError(`${file} cannot be applied: ${messageOf(error)}`) : error;
  }
}
