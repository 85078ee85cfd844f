import type { Core } from '../../core.js';
import type { Keymap } from '../keymap/keymap.js';
import { PathWatch } from '../path-watch.js';
import type { CodeEvent } from '../presses.js';
import { LearnedRemotes } from './learned-remotes.js';
import type { Lircmap, MappedButton } from './lircmap.js';
import { loadMaps, loadSystemLircmap, type LoadedMaps } from './load-maps.js';
import { standardButton } from './standard-buttons.js';

/** An editor saves a file in several steps. */
const SETTLE_MS = 200;
/** What lircd calls any input device, and so the section that Kodi's users have for theirs. */
const ANY_INPUT_DEVICE = 'devinput';

/** The maps from codes to buttons and from buttons to commands, kept in step with their files. */
export class Maps {
  readonly learned: LearnedRemotes;
  private loaded: LoadedMaps | undefined;
  private system: Lircmap | undefined;
  private readonly watches = new Map<string, PathWatch>();
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    private readonly core: Core,
    private readonly hasBuiltin: (name: string) => boolean,
  ) {
    this.learned = new LearnedRemotes(core);
  }

  get keymap(): Keymap {
    return (this.loaded ?? this.load()).keymap;
  }

  buttonFor({ source, sender, code, scancode }: Omit<CodeEvent, 'phase'>): MappedButton | undefined {
    const { lircmap } = this.loaded ?? this.load();
    const inMap = (map: Pick<Lircmap, 'lookUp'>, remote: string) =>
      (scancode === undefined ? undefined : map.lookUp(remote, scancode)) ?? map.lookUp(remote, code);
    const standard = standardButton(code);
    return (
      inMap(this.learned, sender) ??
      inMap(lircmap, sender) ??
      (source === 'evdev'
        ? inMap(lircmap, ANY_INPUT_DEVICE)
        : inMap((this.system ??= loadSystemLircmap(this.core.log)), sender)) ??
      (standard === undefined ? undefined : { device: 'remote', name: standard })
    );
  }

  /** Reads the files, and again whenever one of them changes. */
  load(): LoadedMaps {
    const loaded = loadMaps(this.core, this.hasBuiltin);
    this.loaded = loaded;
    this.watchOnly(this.stopped ? [] : loaded.paths);
    return loaded;
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.watchOnly([]);
  }

  private loadSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.load();
      this.core.log.info('the keymaps have changed, and were read again');
    }, SETTLE_MS);
  }

  /** A watch that is still wanted stays, so that no change is missed while the files are being read. */
  private watchOnly(paths: string[]): void {
    for (const [path, watch] of this.watches) {
      if (paths.includes(path)) continue;
      watch.stop();
      this.watches.delete(path);
    }
    for (const path of paths.filter((wanted) => !this.watches.has(wanted)))
      this.watches.set(path, new PathWatch(path, this.core.log, () => this.loadSoon()));
  }
}
