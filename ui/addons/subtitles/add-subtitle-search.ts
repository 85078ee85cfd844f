import { SubtitleProviders } from '../../../addons/subtitles/providers.js';
import { msg } from '../../../system/locale/message.js';
import type { AddonContext } from '../context.js';
import { SubtitleSearch } from './subtitle-search.js';

export function addSubtitleSearch(context: AddonContext): void {
  const providers = new SubtitleProviders(context.addons);
  context.windows.catalogue.add({
    id: 10153,
    name: 'subtitlesearch',
    file: 'DialogSubtitles.xml',
    title: msg('Subtitle search'),
    kind: 'dialog',
    behaviour: (window) => new SubtitleSearch(context, providers, window),
  });
}
