import { signal } from '@preact/signals-core';
import { homedir } from 'node:os';
import { sortNaturally } from '../../library/items/natural-order.js';
import { localPath } from '../../library/items/paths.js';
import { readableName, withSlash } from '../../system/files/names.js';
import { childPath, parentPath } from '../../system/files/paths.js';
import { msg, type Message } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { Container } from '../controls/containers/container.js';
import type { ListItem } from '../controls/list-item.js';
import { ask } from '../dialogs/ask.js';
import { isBack } from '../windows/window-manager.js';
import type { Window, WindowSpec } from '../windows/window.js';
import type { MediaContext } from './context.js';
import { askForServer } from './shares.js';

const SPEC: WindowSpec = {
  id: 10126,
  name: 'filebrowser',
  file: 'FileBrowser.xml',
  title: msg('File browser'),
  kind: 'dialog',
};
const IDS = { heading: 411, path: 412, ok: 413, cancel: 414, list: 450 };
/** The list of the usual places for media. */
const PLACES = '';

export interface PickRequest {
  heading: Message;
  /** The folder to start in. */
  start?: string;
  /** Picks a file whose name matches. Without it, a folder is picked. */
  pattern?: RegExp;
}

/** One open file browser. */
class Walk {
  private readonly folder = signal(PLACES);
  private readonly list: Container | undefined;
  /** The folders that led here, for Back to retrace. */
  private readonly trail: { path: string; index: number }[] = [];
  private turn = 0;

  constructor(
    private readonly context: MediaContext,
    private readonly request: PickRequest,
    window: Window,
    private readonly answer: (path?: string) => void,
  ) {
    const { folder, trail } = this;
    this.list = window.find(IDS.list, Container);
    window.bind(IDS.heading, { label: context.core.strings.say(request.heading) });
    window.bind(IDS.path, { label: () => readableName(folder.value) });
    window.bind(IDS.ok, {
      shown: () => !request.pattern,
      enabled: () => folder.value !== PLACES,
      click: () => answer(folder.value),
    });
    window.bind(IDS.cancel, { click: () => answer() });
    window.behaviour = {
      action: (action) => {
        const step = isBack(action) ? trail.pop() : undefined;
        if (step) void this.show(step.path, step.index);
        return step !== undefined;
      },
      closed: () => this.turn++,
    };
  }

  async begin(): Promise<void> {
    await this.show(PLACES);
    if (this.request.start) await this.enter(this.request.start);
  }

  private async enter(path: string | undefined): Promise<void> {
    const from = { path: this.folder.value, index: this.list?.index ?? 0 };
    if (path && (await this.show(withSlash(localPath(path))))) this.trail.push(from);
  }

  private async show(path: string, index = 0): Promise<boolean> {
    const { list, context } = this;
    const turn = ++this.turn;
    if (list) list.updating.value = true;
    try {
      const items = path === PLACES ? this.places() : await this.entriesOf(path);
      if (turn !== this.turn) return false;
      this.folder.value = path;
      list?.setItems(items, index);
      return true;
    } catch (error) {
      if (turn !== this.turn) return false;
      if (await context.signIn(path, error)) return await this.show(path, index);
      context.core.notices.emit({
        icon: 'error',
        title: msg('The folder cannot be opened'),
        text: messageOf(error),
      });
      return false;
    } finally {
      if (list && turn === this.turn) list.updating.value = false;
    }
  }

  private leadingTo(label: Message | string, path: string, icon = 'DefaultFolder.png'): ListItem {
    return { label: this.context.core.strings.say(label), icon, activate: () => this.enter(path) };
  }

  private places(): ListItem[] {
    const { core, dialogs, library } = this.context;
    return [
      ...library.sources.drives.value.map(({ name, path }) =>
        this.leadingTo(name, path, 'DefaultRemovableDisk.png'),
      ),
      this.leadingTo(msg('Home folder'), homedir()),
      {
        label: core.strings.say(msg('Network share')),
        icon: 'DefaultNetwork.png',
        activate: async () => this.enter(await askForServer(dialogs)),
      },
      this.leadingTo(msg('All files'), '/'),
    ];
  }

  private async entriesOf(path: string): Promise<ListItem[]> {
    const found = await this.context.files.list(path);
    const wanted = found.filter(
      ({ name, folder }) => !name.startsWith('.') && (folder || this.request.pattern?.test(name)),
    );
    const entries = sortNaturally(wanted, { text: ({ name }) => name, first: ({ folder }) => folder }).map(
      ({ name, folder }) =>
        folder
          ? this.leadingTo(readableName(name), childPath(path, name))
          : {
              label: readableName(name),
              icon: 'DefaultFile.png',
              activate: () => this.answer(childPath(path, name)),
            },
    );
    const up = this.leadingTo(msg('Up one folder'), parentPath(path), 'DefaultFolderBack.png');
    return parentPath(path) === path ? entries : [up, ...entries];
  }
}

/** Lets the viewer walk to a folder or file on this machine, a drive or a server. */
export class FilePicker {
  constructor(private readonly context: MediaContext) {
    context.windows.catalogue.add(SPEC);
  }

  pick(request: PickRequest): Promise<string | undefined> {
    return ask<string>(
      this.context.windows,
      SPEC,
      (window, answer) => void new Walk(this.context, request, window, answer).begin(),
    );
  }
}
