import { createHash, randomBytes } from 'node:crypto';
import type { Login } from '../files.js';

const HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
]);

/** Gives the Authorization header of a request. */
export type Authorize = (login: Login, method: string, url: URL) => string;

export const basic = ({ user, password }: Login): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

/** A header holds bytes, which fetch takes as Latin-1. */
const quoted = (text: string): string =>
  `"${Buffer.from(text.replace(/["\\]/g, '\\$&')).toString('latin1')}"`;

/** RFC 7616. Undefined for an algorithm that we lack. */
function digest(challenge: string): Authorize | undefined {
  const pairs = [...challenge.matchAll(/(\w+)=(?:"([^"]*)"|([^\s,]+))/g)];
  const given = new Map(pairs.map(([, name = '', inQuotes, bare]) => [name.toLowerCase(), inQuotes ?? bare]));
  const [realm = '', nonce = '', algorithm = 'MD5', qop, opaque] = [
    'realm',
    'nonce',
    'algorithm',
    'qop',
    'opaque',
  ].map((name) => given.get(name));
  const hashName = HASHES.get(algorithm.toUpperCase());
  if (!hashName) return undefined;
  const hash = (...parts: string[]) => createHash(hashName).update(parts.join(':')).digest('hex');
  let uses = 0;
  return ({ user, password }, method, { pathname }) => {
    const [count, cnonce] = [(++uses).toString(16).padStart(8, '0'), randomBytes(8).toString('hex')];
    const salt = qop ? [nonce, count, cnonce, 'auth'] : [nonce];
    const response = hash(hash(user, realm, password), ...salt, hash(method, pathname));
    const fields = Object.entries({ username: user, realm, nonce, uri: pathname, response, opaque }).flatMap(
      ([name, value]) => (value === undefined ? [] : `${name}=${quoted(value)}`),
    );
    if (qop) fields.push('qop=auth', `nc=${count}`, `cnonce="${cnonce}"`);
    return `Digest ${fields.join(', ')}, algorithm=${algorithm}`;
  };
}

/** Answers a WWW-Authenticate header: by Digest where it is offered, since that does not send the password. */
export function answerTo(header: string): Authorize | undefined {
  const challenges = header.split(/,\s*(?=[a-z]+ +\w+=)/i);
  const digests = challenges.filter((challenge) => /^digest /i.test(challenge)).map(digest);
  return digests.find(Boolean) ?? (/(^|,)\s*basic\b/i.test(header) ? basic : undefined);
}
