import { computed, effect, untracked } from '@preact/signals-core';
import { inEnglish } from '../../../addons/manifest/manifest.js';
import { isOwnFile } from '../../../addons/manifest/read-manifest.js';
import { runsCode } from '../../../addons/manifest/support.js';
import { isOffer, type Known } from '../../../addons/store/art.js';
import { isEssential } from '../../../addons/store/installed.js';
import { canBeOpened } from '../../../addons/store/sources.js';
import { plainText } from '../../../library/items/facts.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { ask } from '../../dialogs/ask.js';
import type { MenuEntry } from '../../dialogs/dialogs.js';
import type { WindowSpec } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import type { AddonActions } from './addon-actions.js';
import { addonItem, nameOf } from './addon-item.js';

const SPEC: WindowSpec = {
  id: 10146,
  name: 'addoninformation',
  file: 'DialogAddonInfo.xml',
  title: msg('Add-on information'),
  kind: 'dialog',
};
/** Kodi's ids, but for that of the permissions. */
const IDS = { install: 6, enable: 7, update: 8, settings: 9, details: 10, open: 12, permissions: 20 };
type Button = keyof typeof IDS;

/** The page about one add-on, which follows it as it is installed, changed and removed. */
export class AddonPage {
  constructor(
    private readonly context: AddonContext,
    private readonly actions: AddonActions,
  ) {
    context.windows.catalogue.add(SPEC);
  }

  async show(listed: Known): Promise<void> {
    const { core, windows, addons } = this.context;
    const current = computed(
      () => addons.store.find(listed.manifest.id) ?? (isOffer(listed) ? listed : undefined),
    );
    const item = computed(() => addonItem(this.context, current.value ?? listed));
    const entries = computed(() => (current.value ? this.entriesFor(current.value) : {}));
    let unwatch: (() => void) | undefined;
    const leaving = await ask<MenuEntry>(windows, SPEC, (window, leave) => {
      window.behaviour = { item: () => item.value };
      for (const [button, id] of Object.entries(IDS) as [Button, number][]) {
        window.bind(id, {
          label: () => core.strings.say(entries.value[button]?.label ?? ''),
          shown: () => entries.value[button] !== undefined,
          click: () => (button === 'open' ? leave(entries.value.open) : entries.value[button]?.run()),
        });
      }
      let wasOffer = isOffer(current.value ?? listed);
      unwatch = effect(() => {
        const known = current.value;
        if (!known) {
          untracked(leave);
          return;
        }
        // Install turns into Uninstall, which must not be one press away.
        if (wasOffer && !isOffer(known))
          untracked(() => window.focus(window.find(IDS.open)) || window.focus(window.find(IDS.details)));
        wasOffer = isOffer(known);
      });
    });
    unwatch?.();
    await leaving?.run();
  }

  /** For a list's context menu. */
  menu(known: Known): Promise<void> {
    const { open, settings } = this.entriesFor(known);
    const information = { label: msg('Information'), run: () => this.show(known) };
    return this.context.dialogs.showMenu([open ?? [], information, settings ?? []].flat());
  }

  private entriesFor(known: Known): Partial<Record<Button, MenuEntry>> {
    const { actions } = this;
    const { builtins } = this.context.core;
    const { manifest } = known;
    const { id } = manifest;
    const entry = (applies: unknown, label: Message, run: () => unknown) =>
      applies ? { label, run } : undefined;
    const details = entry(true, msg('Details'), () =>
      this.context.dialogs.showText(nameOf(known), this.detailsOf(known)),
    );
    if (isOffer(known))
      return {
        details,
        install: entry(true, msg('Install'), () => actions.install({ offer: known }, nameOf(known))),
      };
    const { enabled, folder } = known;
    const hasSettings = enabled && folder && isOwnFile(folder, 'resources/settings.xml');
    return {
      details,
      open: entry(enabled && canBeOpened(known), msg('Open'), () => builtins.call('RunAddon', id)),
      settings: entry(hasSettings, msg('Settings'), () => builtins.call('Addon.OpenSettings', id)),
      permissions: entry(runsCode(manifest) || known.permissions.size > 0, msg('Permissions'), () =>
        actions.changePermissions(known),
      ),
      update: entry(this.context.addons.manager.repositories.updateFor(known), msg('Update'), () =>
        actions.update(id),
      ),
      enable: entry(!isEssential(known), enabled ? msg('Disable') : msg('Enable'), () =>
        actions.setEnabled(known, !enabled),
      ),
      install: entry(!known.bundled, msg('Uninstall'), () => actions.uninstall(known)),
    };
  }

  private detailsOf({ manifest }: Known): string {
    const { strings } = this.context.core;
    const needs = manifest.dependencies.map(({ id, version = '', optional }) => {
      const needed = `${id} ${version}`.trim();
      return optional ? strings.say(msg('{0} (optional)', needed)) : needed;
    });
    const facts: [Message, string][] = [
      [msg('Id'), manifest.id],
      [msg('Needs'), needs.join(', ')],
      [msg('Licence'), manifest.license],
      [msg('Website'), manifest.website],
      [msg('Source code'), manifest.source],
      [msg('Forum'), manifest.forum],
      [msg('Email'), manifest.email],
    ];
    const lines = facts.flatMap(([name, value]) => (value ? `${strings.say(name)}: ${value}` : []));
    const paragraphs = [
      lines.join('\n'),
      inEnglish(manifest.description),
      inEnglish(manifest.disclaimer),
      manifest.news,
    ];
    return plainText(paragraphs.filter(Boolean).join('\n\n'));
  }
}
