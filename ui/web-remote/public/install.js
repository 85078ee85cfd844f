import { call } from './box.js';
import { element, make, problemText } from './dom.js';

/** In Base64 it stays below the box's limit for a message. */
const PIECE_BYTES = 512 * 1024;
/** Unpacking a large zip and fetching what it needs take a while. */
const PATIENCE_MS = 10 * 60_000;

let upload;
let reviewed = [];

function showStage(stage, note) {
  for (const id of ['choose-zip', 'upload', 'review']) element(id).hidden = id !== stage;
  element('install-note').textContent = note;
}

const fail = (error) => showStage('choose-zip', `Nothing was installed. ${problemText(error)}`);

function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.indexOf(',') + 1));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

function permissionRow({ name, label, help, proposed }) {
  const box = make('input', { type: 'checkbox', value: name, checked: proposed });
  return make('label', {}, box, make('span', {}, make('strong', {}, label), make('small', {}, help)));
}

function describe({ addonid, name, version, author, notes, permissions }) {
  const facts = [addonid, version, author && `by ${author}`].filter(Boolean).join(' · ');
  return make(
    'fieldset',
    {},
    make('legend', {}, name),
    make('small', {}, facts),
    ...notes.map((note) => make('p', { className: 'note' }, note)),
    ...permissions.map(permissionRow),
  );
}

async function send(file) {
  const bar = Object.assign(element('upload'), { max: file.size, value: 0 });
  showStage('upload', `Sending ${file.name}…`);
  upload = await call('Hearth.BeginAddonUpload', [file.name]);
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const data = await base64Of(file.slice(start, start + PIECE_BYTES));
    await call('Hearth.AppendAddonUpload', [upload, data], PATIENCE_MS);
    bar.value = start + PIECE_BYTES;
  }
  bar.removeAttribute('value');
  reviewed = await call('Hearth.ReviewAddonUpload', [upload], PATIENCE_MS);
  element('reviewed').replaceChildren(...reviewed.map(describe));
  showStage('review', 'Install only what you trust. It gets the permissions that are ticked.');
}

async function install() {
  const permissions = [...element('reviewed').children].map((addon) =>
    Array.from(addon.querySelectorAll(':checked'), ({ value }) => value),
  );
  showStage('upload', 'Installing…');
  await call('Hearth.InstallAddonUpload', [upload, permissions], PATIENCE_MS);
  showStage('choose-zip', `${reviewed[0].name} ${reviewed[0].version} is installed.`);
}

export function connectInstall() {
  const picker = element('zip');
  element('choose-zip').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files[0]) send(picker.files[0]).catch(fail);
    // Otherwise choosing the same file again would be no change.
    picker.value = '';
  });
  element('review').addEventListener('submit', (event) => {
    event.preventDefault();
    install().catch(fail);
  });
  element('review').addEventListener('reset', () => {
    showStage('choose-zip', 'Nothing was installed.');
    call('Hearth.CancelAddonUpload', [upload]).catch(fail);
  });
}
