import { definePlugin } from 'hearth-tv/sdk';

export const plugin = definePlugin({
  root: {},
  latest: {},
  podcast: { id: 'string' },
  radio: {},
  list: { id: 'string', group: 'string?' },
  episode: { id: 'string', key: 'string' },
  notes: { id: 'string', key: 'string' },
  /** Without a key, the subscription is itself a stream. */
  station: { id: 'string', key: 'string?' },
  /** Without a url it asks with the keyboard. */
  subscribe: { url: 'string?', name: 'string?' },
  unsubscribe: { url: 'string' },
  importFile: {},
  /** Without an id it updates all. */
  refresh: { id: 'string?' },
  rename: { id: 'string' },
  remove: { id: 'string' },
});
