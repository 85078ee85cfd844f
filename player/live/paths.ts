import type { Channel } from './types.js';

/** Stands for a channel wherever a path is shown or stored, since its real address may hold a password. */
export const channelPath = ({ id, radio }: Channel): string =>
  `pvr://channels/${radio ? 'radio' : 'tv'}/All channels/pvr.hearth_${id}.pvr`;

export function channelIdIn(path: string): number | undefined {
  const id = /^pvr:\/\/channels\/.*_(\d+)\.pvr$/i.exec(path)?.[1];
  return id === undefined ? undefined : Number(id);
}

/** Cuts each URL in a text down to its server: providers put passwords into paths as well as into queries. */
export const serversOnly = (text: string): string =>
  text.replace(/(:\/\/)(?:[^\s/]*@)?([^\s/?|]*)\S*/g, '$1$2');
