import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { integer, object, string, withDefault, type Infer } from '../rpc/schema.js';

export const StoredPin = object({
  salt: string(),
  hash: string(),
  /** Since the last right one. It is stored, so that pulling the plug gives no new guesses. */
  wrongGuesses: withDefault(integer({ minimum: 0 }), 0),
});
export type StoredPin = Infer<typeof StoredPin>;

export const PIN_DIGITS = { least: 4, most: 12 };

const FREE_GUESSES = 5;
const FIRST_PAUSE_MS = 30_000;
const LONGEST_PAUSE_MS = 60 * 60_000;
const HASH_BYTES = 32;

const stretch = promisify<string, string, number, Buffer>(scrypt);

export const isPin = (text: string): boolean =>
  /^\d+$/.test(text) && text.length >= PIN_DIGITS.least && text.length <= PIN_DIGITS.most;

/** Kodi's clients send a PIN's MD5 in its place, so that is what gets salted and hashed. */
export const digestOf = (pin: string): string => createHash('md5').update(pin).digest('hex');

export async function sealPin(pin: string): Promise<StoredPin> {
  const salt = randomBytes(16).toString('hex');
  return { salt, hash: (await stretch(digestOf(pin), salt, HASH_BYTES)).toString('hex'), wrongGuesses: 0 };
}

export async function opens({ salt, hash }: StoredPin, digest: string): Promise<boolean> {
  const wanted = Buffer.from(hash, 'hex');
  const guess = await stretch(digest.toLowerCase(), salt, HASH_BYTES);
  return wanted.length === guess.length && timingSafeEqual(wanted, guess);
}

/** How long after the last wrong guess no other is looked at. */
export const pauseAfter = (wrongGuesses: number): number =>
  wrongGuesses < FREE_GUESSES
    ? 0
    : Math.min(FIRST_PAUSE_MS * 2 ** (wrongGuesses - FREE_GUESSES), LONGEST_PAUSE_MS);
