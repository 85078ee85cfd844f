import type { MediaItem } from '../../library/items/media-item.js';
import type { PlaybackType } from '../../player/player.js';
import { IDS } from '../../player/rpc/types.js';
import type { Unsubscribe } from '../../system/events/topic.js';
import { InputError } from '../../system/logging/errors.js';
import type { ItemData } from '../items/item-data.js';
import { toItemData } from '../items/to-media-item.js';
import type { AddonParts } from '../parts.js';
import type { Run } from '../workers/workers.js';

/** What another add-on has resolved may hold its keys and passwords. */
const maySeeOffer = ({ addon }: Run, { offer }: MediaItem): boolean =>
  offer?.addon === addon.id || addon.permissions.has('addon-data');

/** The box's player, as add-ons see it. */
export class PlayerView {
  private forgetWindowed?: Unsubscribe;

  constructor(private readonly parts: AddonParts) {}

  /** As in Kodi, a file that is still being opened, or resolved by its plug-in, is not playing. */
  get playing(): { item: MediaItem; type: PlaybackType } | undefined {
    return this.holds('Hearth.PlayerOpening') ? undefined : this.parts.player.current.peek();
  }

  expectPlaying(type?: PlaybackType): MediaItem {
    const { playing } = this;
    if (!playing || (type && type !== playing.type)) throw new InputError(`no ${type ?? 'file'} is playing`);
    return playing.item;
  }

  fileOf(item: MediaItem, run: Run): string {
    return (maySeeOffer(run, item) && item.offer?.stream) || item.path;
  }

  dataOf(item: MediaItem, run: Run): ItemData {
    if (!item.offer || maySeeOffer(run, item)) return toItemData(item);
    const hidden = { stream: undefined, subtitles: undefined, contextMenu: undefined, properties: {} };
    return toItemData({ ...item, offer: { ...item.offer, ...hidden } });
  }

  /** With `windowed`, the video that starts next is left behind the menus. */
  prepareStart(windowed: boolean): void {
    const { player, core } = this.parts;
    this.forgetWindowed?.();
    if (!windowed) return;
    const started = player.started.on(() => {
      this.forgetWindowed?.();
      if (this.holds('VideoPlayer.IsFullscreen')) core.actions.perform({ name: 'fullscreen' });
    });
    // A file that fails never starts.
    const failed = core.rpc.notifications.on(({ method }) => {
      if (method === 'Player.OnStop' && !player.current.peek()) this.forgetWindowed?.();
    });
    this.forgetWindowed = () => [started, failed].forEach((unsubscribe) => unsubscribe());
  }

  /** Calls a JSON-RPC method as the add-on. Undefined when it fails. */
  async ask<T>(run: Run, method: string, params: object = {}): Promise<T | undefined> {
    const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    return (JSON.parse(await this.parts.guard.jsonRpc(run.addon, request)) as { result?: T }).result;
  }

  /** The same, for a method that takes the id of the player that is playing. */
  async askPlayer<T>(run: Run, method: string, params: object): Promise<T | undefined> {
    const active = await this.ask<{ playerid: number }[]>(run, 'Player.GetActivePlayers');
    const found = active?.find(({ playerid }) => playerid !== IDS.picture);
    return found && this.ask<T>(run, method, { playerid: found.playerid, ...params });
  }

  private holds(condition: string): boolean {
    return this.parts.core.info.booleans.compile(condition)?.({}) === true;
  }
}
