import type { Addon } from '../../../addons/store/store.js';
import type { Formatted } from '../../../system/info/registry.js';
import { protectFromFormatting, withoutFormatting } from '../../skin/formatting.js';
import { compileLabel, type Label, type LabelSources } from '../../skin/label.js';
import type { AddonContext } from '../context.js';

/** In characters. What is longer is cut, and ends in an ellipsis. */
export const LONGEST_LABEL = 16_000;
export const LONGEST_TEXT = 2_000_000;

export const shortened = (text: string, most = LONGEST_LABEL): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export function formatted(markup: string): Formatted {
  let text: string | undefined;
  return {
    markup,
    get text() {
      return (text ??= withoutFormatting(markup));
    },
  };
}

/** `$LOCALIZE[]` gives the add-on's own string where it has one with that id. */
export function stringsFor(
  { core, addons, windows }: AddonContext,
  addon: Addon,
): Pick<LabelSources, 'localize' | 'addonString'> {
  return {
    localize: (id) =>
      addons.settings.string(addon, id) ||
      (windows.catalogue.skins.peek()[0]?.localize(id) ?? core.strings.byId(id)),
    addonString: (name, id) => {
      const other = addons.store.find(name);
      return other ? addons.settings.string(other, id) : '';
    },
  };
}

/** In a long text, such as a log, `$INFO[]` and its kin are only text. */
export function compiledLabel(context: AddonContext, addon: Addon, text: string): Label {
  if (text.length > LONGEST_LABEL || !text.includes('$')) return () => text;
  return compileLabel(text, {
    ...stringsFor(context, addon),
    info: (name) => context.core.info.labels.compile(name),
    variable: () => undefined,
    report: (problem) => context.core.log.debug(`${addon.id}: ${problem}`),
  });
}

/** An add-on's text for a dialog, with its infos and strings filled in as that add-on may see them. */
export function labelOf(context: AddonContext, addon: Addon, text: string, most = LONGEST_LABEL): Formatted {
  const label = compiledLabel(context, addon, text);
  return formatted(shortened(label({ addon: addon.id }, protectFromFormatting), most));
}
