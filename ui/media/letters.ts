import { textOf } from '../../system/info/registry.js';
import type { ItemList } from '../controls/list-item.js';

export interface Letter {
  letter: string;
  index: number;
}

/** The letters on a phone's number keys, from 2 on. */
const SMS_KEYS = ['ABC', 'DEF', 'GHI', 'JKL', 'MNO', 'PQRS', 'TUV', 'WXYZ'];

/** For a list that is all in memory. The library answers for its own. */
export function lettersOf(items: ItemList, name: (label: string) => string): Letter[] {
  const letters: Letter[] = [];
  for (let index = 0; index < items.length; index++) {
    const [initial = ''] = name(textOf(items.at(index)?.label ?? ''))
      .normalize('NFD')
      .toUpperCase();
    const letter = /\p{L}/u.test(initial) ? initial : '#';
    if (letters.at(-1)?.letter !== letter) letters.push({ letter, index });
  }
  return letters;
}

export const isLetterAction = (action: string): boolean => /^(nextletter|prevletter|jumpsms\d)$/.test(action);

/** Where a letter action leads from the item at `index`. A number key goes round its letters. */
export function letterAfter(action: string, letters: Letter[], index: number): Letter | undefined {
  if (action === 'prevletter') return letters.findLast((letter) => letter.index < index);
  const key = SMS_KEYS[Number(action.at(-1)) - 2];
  const candidates = letters.filter(({ letter }) => key?.includes(letter) ?? true);
  return candidates.find((letter) => letter.index > index) ?? (key ? candidates[0] : undefined);
}
