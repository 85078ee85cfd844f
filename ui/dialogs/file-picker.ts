import { signal } from '@preact/signals-core';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { FileEntry, Files } from '../../system/files/files.js';
import { readableName, withSlash } from '../../system/files/names.js';
import { msg, type Message } from '../../system/locale/message.js';
import { messageOf } from '../../system/logging/errors.js';
import { Container } from '../controls/containers/container.js';
import type { ListItem } from '../controls/list-item.js';
import { isBack, type WindowManager } from '../windows/window-manager.js';
import type { WindowSpec } from '../windows/window.js';
import { ask } from './ask.js';

const SPEC: WindowSpec = {
  id: 10126,
  name: 'filebrowser',
  file: 'FileBrowser.xml',
  title: msg('File browser'),
  kind: 'dialog',
};
const IDS = { heading: 411, path: 412, ok: 413, cancel: 414, list: 450 };
const collator = new Intl.Collator('en', { numeric: true });

export interface PickRequest {
  heading: Message;
  /** The folder to start in. Without it, the usual places for media are offered. */
  start?: string;
  /** Picks a file whose name matches. Without it, a folder is picked. */
  pattern?: RegExp;
}

const usualPlaces = (): [Message, string][] => [
  [msg('Home folder'), homedir()],
  [msg('Removable drives'), '/media'],
  [msg('Mounted shares'), '/mnt'],
  [msg('All files'), '/'],
];

/** Lets the viewer walk the file system to a folder or file. */
export class FilePicker {
  constructor(
    private readonly core: Core,
    private readonly windows: WindowManager,
    private readonly files: Files,
  ) {
    windows.catalogue.add(SPEC);
  }

  pick({ heading, start = '', pattern }: PickRequest): Promise<string | undefined> {
    const { strings, notices } = this.core;
    return ask<string>(this.windows, SPEC, (window, answer) => {
      const list = window.find(IDS.list, Container);
      const folder = signal('');
      /** The folders that led here, for Back to retrace. */
      const trail: { path: string; index: number }[] = [];
      let latest = 0;

      const entry = (
        label: string,
        path: string,
        isFolder: boolean,
        icon = isFolder ? 'DefaultFolder.png' : 'DefaultFile.png',
      ): ListItem => ({
        label,
        icon,
        activate: async () => {
          const from = { path: folder.value, index: list?.index ?? 0 };
          if (!isFolder) answer(path);
          else if (await show(withSlash(path))) trail.push(from);
        },
      });
      const entriesOf = async (path: string): Promise<ListItem[]> => {
        if (path === '') return usualPlaces().map(([label, place]) => entry(strings.say(label), place, true));
        const wanted = ({ name, folder: isFolder }: FileEntry) =>
          !name.startsWith('.') && (isFolder || pattern?.test(name));
        const found = (await this.files.list(path)).filter(wanted);
        found.sort(
          (first, second) =>
            Number(second.folder) - Number(first.folder) || collator.compare(first.name, second.name),
        );
        const up =
          path === '/'
            ? []
            : [entry(strings.say(msg('Up one folder')), dirname(path), true, 'DefaultFolderBack.png')];
        return [
          ...up,
          ...found.map((file) => entry(readableName(file.name), join(path, file.name), file.folder)),
        ];
      };
      const show = async (path: string, index = 0): Promise<boolean> => {
        const turn = ++latest;
        try {
          const items = await entriesOf(path);
          if (turn !== latest) return false;
          folder.value = path;
          list?.setItems(items, index);
          return true;
        } catch (error) {
          notices.emit({ icon: 'error', title: msg('The folder cannot be opened'), text: messageOf(error) });
          return false;
        }
      };

      window.bind(IDS.heading, { label: strings.say(heading) });
      window.bind(IDS.path, { label: () => readableName(folder.value) });
      window.bind(IDS.ok, {
        shown: () => !pattern,
        enabled: () => folder.value !== '',
        click: () => answer(folder.value),
      });
      window.bind(IDS.cancel, { click: () => answer() });
      void show('').then(() => start !== '' && show(withSlash(start)));
      window.behaviour = {
        action(action) {
          const step = isBack(action) ? trail.pop() : undefined;
          if (step) void show(step.path, step.index);
          return step !== undefined;
        },
      };
    });
  }
}
