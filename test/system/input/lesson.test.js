import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Lesson, LESSON_BUTTONS, MOST_SILENCES, SECONDS_PER_BUTTON } from '#system/input/learning/lesson.js';
import { ECHO_MS } from '#system/input/presses.js';

function start(t) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const ends = [];
  const lesson = new Lesson((taught) => ends.push(taught.map((entry) => Object.values(entry).join(' '))));
  const hear = (code, sender = 'sofa') => lesson.hear({ sender, code });
  const teach = (...codes) => {
    for (const code of codes) {
      hear(code);
      t.mock.timers.tick(ECHO_MS);
    }
  };
  const wait = (seconds) => Array.from({ length: seconds }, () => t.mock.timers.tick(1000));
  return { lesson, ends, hear, teach, wait };
}

test('the last button ends it', (t) => {
  const { ends, teach } = start(t);
  teach(...LESSON_BUTTONS.keys());
  assert.deepEqual(ends, [LESSON_BUTTONS.map((button, code) => `sofa ${code} ${button}`)]);
});

test('waiting skips a button, and more waiting gives up a remote that could not be used', (t) => {
  const { lesson, ends, teach, wait } = start(t);
  wait(SECONDS_PER_BUTTON);
  assert.equal(lesson.button, 'down');
  teach('a');
  wait(MOST_SILENCES * SECONDS_PER_BUTTON - 1);
  assert.deepEqual(ends, []);
  wait(1);
  assert.deepEqual(ends, [[]]);
});

test('waiting keeps a remote that has its arrows, OK and Back', (t) => {
  const { ends, teach, wait } = start(t);
  teach(...'abcdef');
  wait(MOST_SILENCES * SECONDS_PER_BUTTON);
  assert.equal(ends[0].length, 6);
});

test('what has been taught steers the screen, except when it is pressed twice by accident', (t) => {
  const { lesson, hear, teach, wait } = start(t);
  teach(...'abcde');
  assert.deepEqual([hear('e'), hear('d'), lesson.button], [undefined, 'right', 'back']);
  wait(2);
  assert.equal(hear('e'), 'select');
});

test('a press is learned on each of its paths, and other remotes are left alone', (t) => {
  const { lesson, ends, hear, teach } = start(t);
  hear('0x1', 'receiver');
  hear('0x2', 'receiver');
  teach('UP');
  assert.deepEqual(
    ['receiver', 'sofa', 'other'].map((name) => lesson.listensTo(name)),
    [true, true, false],
  );
  lesson.save();
  assert.deepEqual(ends, [['receiver 0x1 up', 'sofa UP up']]);
});
