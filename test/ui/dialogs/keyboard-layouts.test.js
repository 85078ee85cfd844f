import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keysOf, LAYOUTS } from '#ui/dialogs/keyboard-layouts.js';

const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const ALPHABETS = {
  German: `${LATIN}äöüßÄÖÜ`,
  French: `${LATIN}àâçéèêëîïôùûüÿœæÉ`,
  Spanish: `${LATIN}áéíóúüñ¿¡Ñ`,
  Italian: `${LATIN}àèéìòù`,
  Russian: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяЯ',
  Greek: 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΩ',
  Hebrew: 'אבגדהוזחטיכךלמםנןסעפףצץקרשת',
  Arabic: 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءآأؤإئةى؟٣',
};

test('each layout fits the keys of a skin, and types its alphabet, the digits and all ASCII signs', () => {
  const modes = [false, true].flatMap((symbols) => [false, true].map((shift) => ({ symbols, shift })));
  for (const layout of LAYOUTS) {
    const rows = modes.flatMap((mode) => [0, 1, 2, 3].map((row) => keysOf(layout, row, mode)));
    assert.ok(
      rows.every((row) => row.length <= 12),
      layout.name,
    );
    const wanted = `${ALPHABETS[layout.name.split(' ')[0]] ?? LATIN}0123456789!"#$%&'()*+,-./:;<=>?@[\\]^_\`{|}~`;
    assert.deepEqual(
      [...wanted].filter((character) => !rows.flat().includes(character)),
      [],
      layout.name,
    );
  }
});
