// A box takes only updates that are signed with the key whose certificate its image holds.
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../../system/files/file-error.js';
import { InputError } from '../../system/logging/errors.js';
import type { Runner } from '../host/run.js';
import type { BuildOptions } from '../options.js';

const VALID_DAYS = 36_500;

export interface Keys {
  key: string;
  cert: string;
  /** PEM, and never more than certificates, whatever else their file holds. */
  certificates: string;
  isNew: boolean;
}

async function parsed<T>(path: string, what: string, parse: (text: string) => T): Promise<T> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    throw fileError(path, error);
  });
  try {
    return parse(text);
  } catch {
    throw new InputError(`${path} is not ${what}`);
  }
}

async function checked(key: string, cert: string, isNew: boolean): Promise<Keys> {
  const privateKey = await parsed(key, 'a private key in PEM format without a passphrase', createPrivateKey);
  const { own, all } = await parsed(cert, 'a certificate in PEM format', (text) => {
    const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
    return {
      own: new X509Certificate(blocks[0] ?? ''),
      all: blocks.map((block) => new X509Certificate(block)),
    };
  });
  if (!own.checkPrivateKey(privateKey)) throw new InputError(`${cert} is not the certificate of ${key}`);
  return { key, cert, certificates: all.join(''), isNew };
}

/** Those that were given, or else the user's own, which the first build makes. */
export async function signingKeys(runner: Runner, given: Pick<BuildOptions, 'key' | 'cert'>): Promise<Keys> {
  if (given.key && given.cert) return checked(given.key, given.cert, false);
  if (given.key ?? given.cert) throw new InputError('--key and --cert go together');
  const folder = join(process.env['XDG_CONFIG_HOME'] || join(homedir(), '.config'), 'hearth/image-keys');
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const isNew = !existsSync(key) && !existsSync(cert);
  if (isNew) {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const request = [
      '-x509',
      '-newkey',
      'ec',
      '-pkeyopt',
      'ec_paramgen_curve:P-256',
      '-nodes',
      '-days',
      String(VALID_DAYS),
      '-subj',
      '/CN=Hearth updates',
    ];
    await runner.run(['openssl', 'req', ...request, '-keyout', key, '-out', cert]);
  }
  return checked(key, cert, isNew);
}
