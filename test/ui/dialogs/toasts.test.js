import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Topic } from '#system/events/topic.js';
import { msg } from '#system/locale/message.js';
import { Toasts } from '#ui/dialogs/toasts.js';

for (const [name, title, wanted] of [
  ["a client's message waits for the last one with its title", 'House', 'first'],
  ['a new value of our own replaces the one that is showing', msg('Subtitles'), 'second'],
]) {
  test(name, (t) => {
    const labels = {};
    const window = { bind: (id, { label }) => (labels[id] = label) };
    const core = { notices: new Topic(), strings: { say: (text) => text.english ?? text } };
    const toasts = new Toasts(core, { catalogue: { add: (spec) => spec.behaviour(window) }, activate() {} });
    toasts.start();
    t.after(() => toasts.stop());
    for (const text of ['first', 'second']) core.notices.emit({ title, text });
    assert.equal(labels[402](), wanted);
  });
}
