import { effect, signal, untracked, type Signal } from '@preact/signals-core';
import type { LiveSlot } from '../../player/live/slot.js';
import type { Player } from '../../player/player.js';
import type { Action } from '../../system/commands/actions.js';
import type { Core } from '../../system/core.js';
import { msg, type Message } from '../../system/locale/message.js';
import { Container } from '../controls/containers/container.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { WindowManager } from '../windows/window-manager.js';
import type { Behaviour, Window } from '../windows/window.js';
import { IDS, type LiveScreen, type Section } from './context.js';

export interface LiveWindowNeeds {
  core: Core;
  dialogs: Dialogs;
  windows: WindowManager;
  player: Player & { live: LiveSlot };
  groupIds: Record<'tv' | 'radio', Signal<number | undefined>>;
}

const TABS: Section[] = ['channels', 'guide', 'recordings', 'timers'];

function emptyTexts({ isWanted, service }: LiveSlot, section: Section): [Message, Message | string] {
  const refresher = service.value?.refresher;
  if (!isWanted.value)
    return [msg('Live TV is not set up'), msg('Choose Settings above, and name your M3U channel list.')];
  if (section === 'recordings')
    return [msg('Nothing is recorded yet'), msg('Choose a programme in the guide, and then Record.')];
  if (section.startsWith('timer'))
    return [msg('No timers'), msg('Choose a programme in the guide, and then Record.')];
  if (!refresher || refresher.running.value) return [msg('Reading the channel list'), ''];
  return [msg('No channels'), refresher.problem.value ?? msg('The list has none of this kind.')];
}

/** What all windows of live TV share: the tabs, the empty state, and the loading of the rest. */
export class LiveWindow implements Behaviour {
  readonly screen = signal<LiveScreen | undefined>(undefined);
  readonly content: string;
  private readonly code = signal<typeof import('./screens.js') | undefined>(undefined);
  private unwatch?: () => void;

  constructor(
    private readonly needs: LiveWindowNeeds,
    private readonly window: Window,
    readonly kind: 'tv' | 'radio',
    private readonly section: Section,
  ) {
    const { core, windows, player } = needs;
    const other = kind === 'tv' ? 'radio' : 'tv';
    const has = (radio: boolean) => (player.live.service.value?.lineup.all(radio).length ?? 0) > 0;
    const names = [...TABS.map((tab) => kind + tab), other + section];
    names.forEach((name, index) =>
      window.bind(IDS.firstTab + index, { click: () => windows.activate(name, [], true) }),
    );
    window.bind(IDS.firstTab + TABS.length, { shown: () => has(other === 'radio') });
    window.bind(IDS.group, { shown: () => has(kind === 'radio') });
    [IDS.emptyTitle, IDS.emptyAdvice].forEach((id, index) => {
      const label = () => core.strings.say(emptyTexts(player.live, section)[index] ?? '');
      window.bind(id, { label, ...(section === 'guide' && { shown: () => !has(kind === 'radio') }) });
    });
    this.content = section;
  }

  get item(): Behaviour['item'] {
    return this.screen.value?.item;
  }

  opened(): void {
    const { core, dialogs, player, groupIds } = this.needs;
    this.unwatch = effect(() => {
      const [live, code] = [player.live.service.value, this.code.value];
      if (!live) this.window.find(IDS.list, Container)?.setItems([]);
      if (live && !code) void import('./screens.js').then((loaded) => (this.code.value = loaded));
      if (!live || !code) return undefined;
      const context = {
        core,
        dialogs,
        player,
        live,
        radio: this.kind === 'radio',
        groupId: groupIds[this.kind],
      };
      const screen = untracked(() => code.openScreen(this.section, context, this.window));
      this.screen.value = screen;
      return () => screen.close();
    });
  }

  closed(): void {
    this.unwatch?.();
  }

  action({ name }: Action): boolean {
    const step = { nextchannelgroup: 1, previouschannelgroup: -1 }[name];
    if (!step) return false;
    const groupId = this.needs.groupIds[this.kind];
    const groups = this.needs.player.live.service.peek()?.lineup.groupsOf(this.kind === 'radio') ?? [];
    const index = Math.max(
      0,
      groups.findIndex(({ id }) => id === groupId.value),
    );
    groupId.value = groups.at((index + step) % groups.length)?.id;
    return true;
  }
}
