import { quote } from '../../system/info/call-syntax.js';
import { mediaToData } from './items.js';
import { link } from './link.js';
import type * as Api from './types/box.js';

interface RpcAnswer {
  result?: unknown;
  error?: { code: number; message: string; data?: unknown };
}

const PLAYER_CALLBACKS: Record<Api.PlayerEvent, string> = {
  start: 'onAVStarted',
  pause: 'onPlayBackPaused',
  resume: 'onPlayBackResumed',
  seek: 'onPlayBackSeek',
  stop: 'onPlayBackStopped',
  end: 'onPlayBackEnded',
};

/** The host names its events after the callbacks of Python's Monitor and Player. A listener keeps the run alive. */
export function subscribe(
  topic: 'monitor' | 'player',
  wanted: string,
  listener: (args: string[]) => unknown,
): () => void {
  link.tell('box.listen', { topic });
  const hear = ({ callback, args }: { callback: string; args: string[] }) =>
    callback === wanted && listener(args);
  const ends = [link.listen(topic, hear), link.hold()];
  return () => ends.forEach((end) => end());
}

export class RpcError extends Error implements Api.RpcError {
  override name = 'RpcError';
  readonly code: number;
  readonly data: unknown;

  constructor(method: string, { code, message, data }: NonNullable<RpcAnswer['error']>) {
    super(`${method}: ${message}${data === undefined ? '' : ` ${JSON.stringify(data)}`}`);
    this.code = code;
    this.data = data;
  }
}

export const box: typeof Api.box = {
  async call(method, params) {
    const text = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    const { result, error } = JSON.parse(await link.call<string>('box.jsonRpc', { text })) as RpcAnswer;
    if (error) throw new RpcError(method, error);
    return result as never;
  },
  builtin(name, ...args) {
    const command = args.length > 0 ? `${name}(${args.map((arg) => quote(String(arg))).join(',')})` : name;
    return link.call('box.builtin', { command, wait: true });
  },
  label: (name) => link.call('box.label', { name }),
  condition: (condition) => link.call('box.condition', { condition }),
  onNotification: (listener) =>
    subscribe('monitor', 'onNotification', ([sender = '', method = '', data = '']) =>
      listener({ method, sender, data: JSON.parse(data) }),
    ),
};

export const player: typeof Api.player = {
  play: (media) =>
    link.call('player.play', { item: mediaToData(typeof media === 'string' ? { url: media } : media) }),
  on: (event, listener) => {
    if (!Object.hasOwn(PLAYER_CALLBACKS, event)) throw new RangeError(`The player has no event "${event}"`);
    return subscribe('player', PLAYER_CALLBACKS[event], () => listener());
  },
};
