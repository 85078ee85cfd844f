import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Typesetter } from '#system/graphics/text/typesetter.js';

const typesetter = new Typesetter();
const font = { family: 'Inter', size: 40, weight: 400, italic: false, lineSpacing: 1 };
const block = (text, more) => ({ spans: [{ text }], font, colour: 0xffffffff, align: 'left', ...more });
const size = (text, more) => typesetter.measure(block(text, more), 1);
const pixels = (text) => Buffer.from(typesetter.draw(block(text), 1).pixels);

test('scripts are shaped, not set letter by letter', () => {
  const apart = (letters) => [...letters].reduce((sum, letter) => sum + size(letter).width, 0);
  assert.ok(size('سلام').width < 0.9 * apart('سلام'), 'Arabic letters join');
  assert.ok(size('क्ष').width < 0.7 * apart('क्ष'), 'Devanagari forms a conjunct');
  const spans = [
    { text: 'א', colour: 0xffff0000 },
    { text: 'ב', colour: 0xff0000ff },
  ];
  const drawn = typesetter.draw(block('', { spans }), 1);
  const columnOf = (channel) =>
    (drawn.pixels.findIndex((byte, at) => at % 4 === channel && byte > 200) >> 2) % drawn.width;
  assert.ok(columnOf(0) > columnOf(2), 'Hebrew runs from right to left');
});

test('Chinese falls back to a font that has it', () => {
  assert.ok(Math.abs(size('映画').width - 2 * font.size) <= 2);
});

test('markup, control characters and lone surrogates in a text do no harm', () => {
  assert.ok(size('<b>&amp;</b>').width > 5 * size('&').width);
  assert.ok(pixels('a\0\x07b').equals(pixels('ab')));
  assert.ok(size('a\ud800b').width > size('ab').width);
});

test('long text ends in an ellipsis, wraps, or is cut at what a texture holds', () => {
  const long = 'word '.repeat(50);
  const { height: line } = size('word');
  assert.ok(size(long, { maxWidth: 300 }).width <= 300);
  assert.equal(size(long, { maxWidth: 300 }).height, line);
  assert.ok(Math.abs(size(long, { maxWidth: 300, wrap: { maxHeight: 2.5 * line } }).height - 2 * line) <= 2);
  assert.equal(typesetter.draw(block('x'.repeat(1e6)), 1).width, 4096);
});
