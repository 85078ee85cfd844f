import { call, Commands } from './box.js';
import { keyNameOf } from './keyboard.js';
import { showLiveScreen } from './live-screen.js';

const REPEAT_DELAY_MS = 400;
const REPEAT_INTERVAL_MS = 110;
const KEYBOARD_IS_OPEN = 'Window.IsActive(virtualkeyboard)';
const MUTED = 'Player.Muted';

const element = (id) => document.getElementById(id);
const field = element('text');
const commands = new Commands(showProblem);
let wantsText = false;

function showStatus(text, isLive) {
  element('status').textContent = text;
  element('status').classList.toggle('live', isLive);
}

function showProblem(error) {
  const isOffline = error instanceof TypeError || error.name === 'TimeoutError';
  showStatus(isOffline ? 'No connection to the box' : error.message, false);
  document.body.classList.toggle('offline', isOffline);
}

async function showName() {
  const { value } = await call('Settings.GetSettingValue', ['services.devicename']);
  element('name').textContent = document.title = value;
}

async function followBox(isFirstPicture) {
  if (isFirstPicture) await showName();
  const holds = await call('XBMC.GetInfoBooleans', [[KEYBOARD_IS_OPEN, MUTED]]);
  if (wantsText && !holds[KEYBOARD_IS_OPEN]) clearField();
  wantsText = holds[KEYBOARD_IS_OPEN];
  document.body.classList.toggle('wants-text', wantsText);
  document.body.classList.remove('offline');
  element('mute').setAttribute('aria-pressed', holds[MUTED]);
  showStatus('Live', true);
}

function clearField() {
  field.value = '';
  field.blur();
}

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
  if (event.target === field) {
    if (event.key === 'Escape') field.blur();
    return;
  }
  if (event.target.closest('button') && ['Enter', ' '].includes(event.key)) return;
  if (wantsText && event.key.length === 1) {
    field.focus();
    return;
  }
  const button = keyNameOf(event);
  if (!button) return;
  event.preventDefault();
  commands[event.repeat ? 'repeat' : 'send']('Input.ButtonEvent', { button, keymap: 'KB' });
}

for (const button of document.querySelectorAll('[data-button], [data-action], [data-method]'))
  connectButton(button);
document.addEventListener('keydown', passKeyOn);
field.addEventListener('input', () => {
  if (wantsText) commands.send('Input.SendText', { text: field.value, done: false });
});
element('typing').addEventListener('submit', (event) => {
  event.preventDefault();
  if (!wantsText) {
    showStatus('The TV is not asking for text', false);
    return;
  }
  commands.send('Input.SendText', { text: field.value, done: true });
  clearField();
});
showLiveScreen(element('screen'), { onPicture: followBox, onError: showProblem });
