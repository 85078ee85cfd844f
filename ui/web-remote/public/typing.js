// The field that appears while the TV asks for text.
import { commands, element } from './dom.js';

const INPUT_MODES = { number: 'numeric', numericpassword: 'numeric', ip: 'decimal' };
const field = element('text');
let shownId;

export function showQuestion(question) {
  if (question?.id === shownId) return;
  shownId = question?.id;
  element('typing').hidden = !question;
  field.value = question?.value ?? '';
  if (!question) return;
  element('question').textContent = question.title || 'The TV asks for text';
  field.type = question.type.endsWith('password') ? 'password' : 'text';
  field.inputMode = INPUT_MODES[question.type] ?? 'text';
  field.focus();
}

export function connectTyping() {
  const sendText = (done) => commands.send('Input.SendText', { text: field.value, done });
  field.addEventListener('input', () => sendText(false));
  field.addEventListener('keydown', ({ key }) => key === 'Escape' && field.blur());
  element('typing').addEventListener('submit', (event) => {
    event.preventDefault();
    sendText(true);
  });
}
