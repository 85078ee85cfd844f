import { call } from './box.js';
import { element, showProblem, showView, toast } from './dom.js';
import { enqueue, PLAYLISTS } from './queue.js';

const AUDIO_FILE = /\.(mp3|flac|ogg|oga|opus|m4a|m4b|aac|wav|wma|pls)($|[?#|])/i;

async function open(file, shouldQueue) {
  if (shouldQueue) return enqueue(AUDIO_FILE.test(file) ? PLAYLISTS.music : PLAYLISTS.video, { file }, file);
  await call('Player.Open', [{ file }]);
  showView('playing');
}

export function connectPlayUrl() {
  element('address').addEventListener('submit', (event) => {
    event.preventDefault();
    open(element('url').value.trim(), event.submitter?.value === 'queue').catch((error) =>
      error.isInvalid ? toast('The box finds nothing to play at this address.') : showProblem(error),
    );
  });
}
