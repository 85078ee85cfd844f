// The buttons of the remote, and the keys of a real keyboard.
import { commands, element, isShown } from './dom.js';
import { keyNameOf } from './keyboard.js';

const REPEAT_DELAY_MS = 400;
const REPEAT_INTERVAL_MS = 110;

function commandOf({ button, action, method }) {
  if (button) return ['Input.ButtonEvent', { button, keymap: 'R1' }];
  return action ? ['Input.ExecuteAction', { action }] : [method];
}

function connectButton(button) {
  const command = commandOf(button.dataset);
  let timer;
  let hasRepeated = false;
  const repeat = () => {
    hasRepeated = true;
    commands.repeat(...command);
    timer = setTimeout(repeat, REPEAT_INTERVAL_MS);
  };
  button.addEventListener('pointerdown', (event) => {
    clearTimeout(timer);
    hasRepeated = false;
    if (event.button === 0 && 'repeats' in button.dataset) timer = setTimeout(repeat, REPEAT_DELAY_MS);
  });
  for (const type of ['pointerup', 'pointerleave', 'pointercancel']) {
    button.addEventListener(type, () => clearTimeout(timer));
  }
  button.addEventListener('contextmenu', (event) => event.preventDefault());
  button.addEventListener('click', (event) => {
    const byPointer = event.detail > 0;
    if (!byPointer || !hasRepeated) commands.send(...command);
    // Otherwise Enter would press this button again instead of going to the box.
    if (byPointer) button.blur();
  });
}

function passKeyOn(event) {
  if (event.target.closest('input') || !isShown('remote')) return;
  if (event.target.closest('button') && ['Enter', ' '].includes(event.key)) return;
  if (!element('typing').hidden && event.key.length === 1) {
    element('text').focus();
    return;
  }
  const button = keyNameOf(event);
  if (!button) return;
  event.preventDefault();
  commands[event.repeat ? 'repeat' : 'send']('Input.ButtonEvent', { button, keymap: 'KB' });
}

export function connectPad() {
  for (const button of document.querySelectorAll('[data-button], [data-action], [data-method]'))
    connectButton(button);
  document.addEventListener('keydown', passKeyOn);
}
