import { call, keepAsking, request } from './box.js';
import { element, isShown, problemText, showView } from './dom.js';
import { connectInstall } from './install.js';
import { showLiveScreen } from './live-screen.js';
import { connectNowPlaying, refreshPlaying, refreshVolume } from './now-playing.js';
import { connectPad } from './pad.js';
import { connectPlayUrl } from './play-url.js';
import { connectQueue, refreshQueue } from './queue.js';
import { connectSearch } from './search.js';
import { connectTyping, showQuestion } from './typing.js';

const NO_REVISION = -1;
let revision = NO_REVISION;

function showStatus(text, isLive) {
  element('status').textContent = text;
  element('status').classList.toggle('live', isLive);
  document.body.classList.toggle('offline', !isLive);
}

function showLoss(error) {
  revision = NO_REVISION;
  showStatus(problemText(error), false);
}

async function showName() {
  const { value } = await call('Settings.GetSettingValue', ['services.devicename']);
  element('name').textContent = document.title = value;
}

async function refreshPlayingView() {
  if (isShown('playing')) await refreshQueue(await refreshPlaying());
}

/** The box also answers after a while without news, which catches a stream's new title and mends the clock. */
async function followBox(signal) {
  if (revision === NO_REVISION) await showName();
  const news = await (await request(`/remote/changes-after/${revision}`, { signal })).json();
  revision = news.revision;
  showQuestion(news.question);
  await Promise.all([refreshVolume(), refreshPlayingView()]);
  showStatus('Live', true);
}

for (const tab of document.querySelectorAll('[data-view]')) {
  tab.addEventListener('click', ({ detail: clicks }) => {
    showView(tab.dataset.view);
    // Otherwise Enter would press this tab again instead of going to the box.
    if (clicks > 0) tab.blur();
  });
}
for (const type of ['viewchange', 'visibilitychange'])
  document.addEventListener(type, () => refreshPlayingView().catch(showLoss));
connectPad();
connectTyping();
connectNowPlaying();
connectQueue();
connectSearch();
connectPlayUrl();
connectInstall();
showView('remote');
showLiveScreen();
void keepAsking(() => !document.hidden, followBox, showLoss);
