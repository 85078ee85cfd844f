import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../logging/errors.js';
import { Card } from './card.js';
import { chooseConnector, connectorRank } from './routes.js';

const DEVICES = '/dev/dri';
const NO_SCREEN = 100;

function cardPaths(): string[] {
  const names = existsSync(DEVICES) ? readdirSync(DEVICES) : [];
  return names
    .filter((name) => /^card\d+$/.test(name))
    .sort()
    .map((name) => join(DEVICES, name));
}

function rank({ topology: { connectors } }: Card): number {
  const screen = chooseConnector(connectors);
  return screen ? connectorRank(screen) : NO_SCREEN + Math.min(...connectors.map(connectorRank));
}

/** Opens the card that has a screen, or else the one likeliest to get one. `refusals` say why others cannot. */
export function findCard(except?: string): { card?: Card; refusals: string[] } {
  const cards: Card[] = [];
  const refusals: string[] = [];
  for (const path of cardPaths().filter((candidate) => candidate !== except)) {
    try {
      cards.push(Card.open(path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
    }
  }
  const [card, ...others] = cards.sort((a, b) => rank(a) - rank(b));
  for (const other of others) other.close();
  return { card, refusals };
}

export function requireCard(): Card {
  const { card, refusals } = findCard();
  if (card) return card;
  const reasons = refusals.join('; ') || `there is no graphics card in ${DEVICES}`;
  throw new InputError(`DRM/KMS cannot be used: ${reasons}`);
}
