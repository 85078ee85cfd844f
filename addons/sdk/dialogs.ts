import { detailsToData } from './items.js';
import { link } from './link.js';
import type * as Api from './types/dialogs.js';
import type { ItemDetails } from './types/items.js';

const YES = 1;

let lastProgressId = 0;

const ask = async <T>(dialog: string, params: object): Promise<T | undefined> =>
  (await link.call<T | null>(`dialog.${dialog}`, params)) ?? undefined;

const choice = (heading: string, choices: readonly (string | ItemDetails)[]) => ({
  heading,
  options: choices.map((option) => (typeof option === 'string' ? option : detailsToData(option))),
  detailed: choices.some((option) => typeof option !== 'string'),
});

export const dialogs: typeof Api.dialogs = {
  async alert(heading, text) {
    await ask('ok', { heading, text });
  },
  confirm: async (heading, text, labels) => (await ask('yesno', { ...labels, heading, text })) === YES,
  async text(heading, text) {
    await ask('textviewer', { heading, text });
  },
  input: (heading, { value, hidden } = {}) => ask('keyboard', { heading, text: value, hidden }),
  select: (heading, choices, { selected } = {}) =>
    ask('select', { ...choice(heading, choices), preselect: selected }),
  selectMany: (heading, choices, { selected } = {}) =>
    ask('multiselect', { ...choice(heading, choices), preselect: selected }),
  pickFile: async (heading, { extensions = [] } = {}) =>
    (await ask<string[]>('browse', { heading, wanted: 'file', mask: extensions.join('|') }))?.[0],
  pickFolder: async (heading) => (await ask<string[]>('browse', { heading, wanted: 'folder' }))?.[0],

  async progress(heading, work, { background } = {}) {
    const id = ++lastProgressId;
    const cancelled = new AbortController();
    const cancel = () => cancelled.abort();
    const ends = [
      link.listen('abort', cancel),
      link.listen('progress.cancelled', (closed: { id: number }) => closed.id === id && cancel()),
    ];
    if (link.signal.aborted) cancel();
    try {
      await link.call('progress.open', { id, heading, background });
      return await work({
        signal: cancelled.signal,
        update: (percent, text) => link.tell('progress.update', { id, percent: percent || 0, text }),
      });
    } finally {
      ends.forEach((end) => end());
      link.tell('progress.close', { id });
    }
  },

  notify: (heading, text, { icon, milliseconds = 0 } = {}) =>
    link.call('dialog.notification', { heading, text, icon, time: Math.round(milliseconds) }),
};
