import { plugin } from './actions.js';
import * as commands from './commands.js';
import { latest, notes, playEpisode, podcast } from './podcasts.js';
import { list, playStation, radio } from './radio.js';
import { root } from './root.js';
import { Problem } from './texts.js';

try {
  await plugin.run({
    root,
    latest,
    podcast,
    notes,
    radio,
    list,
    episode: playEpisode,
    station: playStation,
    ...commands,
  });
} catch (error) {
  throw error instanceof Problem ? new Error(await error.explain()) : error;
}
