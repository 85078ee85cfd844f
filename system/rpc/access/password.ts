import { createHash, randomInt, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AccessSettings } from './settings.js';

/** No characters that look alike on a TV. Twelve of them hold 59 bits. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';
const LENGTH = 12;

const FREE_GUESSES = 5;
const GUESS_INTERVAL_MS = 500;
const LONGEST_WAIT_MS = 5000;
const FORGIVEN_AFTER_MS = 10 * 60_000;
const MAX_GUESSERS = 1024;

export type Verdict = 'right' | 'wrong' | 'busy';

interface Guesser {
  failures: number;
  lastGuess: Buffer;
  lastFailureAt: number;
  nextTurnAt: number;
}

export function randomPassword(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
}

/** Digests have one length, so comparing them tells nothing of the password's. */
const digest = (text: string) => createHash('sha256').update(text).digest();

function decodeBasic(header: string): string {
  const bytes = Buffer.from(/^basic +(\S+)$/i.exec(header)?.[1] ?? '', 'base64');
  const text = bytes.toString();
  // Python's and Java's HTTP clients send Latin-1.
  return text.includes('\uFFFD') ? bytes.toString('latin1') : text;
}

/** Checks Basic credentials, and makes an address that keeps guessing wait for each verdict. */
export class PasswordCheck {
  private readonly guessers = new Map<string, Guesser>();

  constructor(private readonly settings: Pick<AccessSettings, 'username' | 'password'>) {}

  async judge(address: string, header: string): Promise<Verdict> {
    const guess = digest(decodeBasic(header));
    const guesser = this.recordOf(address);
    if (guesser && guesser.failures >= FREE_GUESSES) {
      // The right password waits too: otherwise a guesser would take any delay for a no.
      const wait = Math.max(0, guesser.nextTurnAt - performance.now());
      if (wait > LONGEST_WAIT_MS) return 'busy';
      guesser.nextTurnAt = performance.now() + wait + GUESS_INTERVAL_MS;
      await sleep(wait, undefined, { ref: false });
    }
    const { username, password } = this.settings;
    if (password.value && timingSafeEqual(guess, digest(`${username.value}:${password.value}`)))
      return 'right';
    this.countFailure(address, guess);
    return 'wrong';
  }

  private recordOf(address: string): Guesser | undefined {
    const guesser = this.guessers.get(address);
    return guesser && performance.now() - guesser.lastFailureAt < FORGIVEN_AFTER_MS ? guesser : undefined;
  }

  private countFailure(address: string, guess: Buffer): void {
    const known = this.recordOf(address);
    // An app that repeats an outdated password is not guessing.
    if (known?.lastGuess.equals(guess)) return;
    const latest = {
      failures: (known?.failures ?? 0) + 1,
      lastGuess: guess,
      lastFailureAt: performance.now(),
    };
    this.guessers.delete(address);
    this.guessers.set(address, { nextTurnAt: 0, ...known, ...latest });
    const [oldest] = this.guessers.keys();
    if (oldest !== undefined && this.guessers.size > MAX_GUESSERS) this.guessers.delete(oldest);
  }
}
