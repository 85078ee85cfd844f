import { ItemDataSchema, type ItemData } from '../../../addons/items/item-data.js';
import { hostCall } from '../../../addons/workers/calls.js';
import type { Run } from '../../../addons/workers/workers.js';
import { childrenNamed, parseXml } from '../../../system/files/xml.js';
import { msg } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import {
  array,
  boolean,
  integer,
  object,
  oneOf,
  optional,
  string,
  withDefault,
} from '../../../system/rpc/schema.js';
import type { Dialogs } from '../../dialogs/dialogs.js';
import type { Text } from '../../dialogs/text.js';
import type { AddonContext } from '../context.js';
import type { Escape } from './escape.js';
import { showInfo } from './info-page.js';
import { checkItemCount, EntrySchema, itemOf } from './items.js';
import { labelOf, LONGEST_TEXT, shortened } from './labels.js';

const MOST_MENU_ENTRIES = 200;
const LARGEST_COLOUR_FILE = 1024 * 1024;

export const text = () => withDefault(string(), '');
export const flag = () => withDefault(boolean(), false);
/** In milliseconds. With 0 the dialog stays. */
const autoclose = withDefault(integer(), 0);
const choice = { heading: text(), options: array(EntrySchema), detailed: flag(), autoclose };

async function askTwice(dialogs: Dialogs, heading: Text, numeric: boolean): Promise<string | undefined> {
  const askOnce = (heading: Text) =>
    numeric
      ? dialogs.askForNumber({ heading, kind: 'password' })
      : dialogs.askForText({ heading, hidden: true });
  const first = await askOnce(heading);
  const second = first && (await askOnce(msg('Type it once more')));
  if (second === undefined || second === first) return second;
  await dialogs.tell(heading, msg('The two passwords differ, so neither was taken.'));
  return undefined;
}

/** The questions. Each answers null when the viewer goes back, or when the dialog is closed in another way. */
export function addDialogCalls(context: AddonContext, escape: Escape): void {
  const { addons, files, core } = context;
  const label = (run: Run, words: string) => labelOf(context, run.addon, words);
  const choices = (run: Run, options: (string | ItemData)[]) => {
    checkItemCount(options.length);
    return options.map((option) => itemOf(context, run.addon, option));
  };
  const coloursIn = async (run: Run, file: string) => {
    const bytes = await files.read(addons.guard.path(run.addon, file), LARGEST_COLOUR_FILE);
    const root = parseXml(bytes, file, (problem) => core.log.warn(problem));
    return childrenNamed(root, 'color').map(({ attributes, text }) => ({
      label: attributes.name ?? text,
      value: text,
    }));
  };

  addons.calls.add({
    'dialog.ok': hostCall({ heading: text(), text: text() }, async (asked, run) => {
      const question = {
        title: label(run, asked.heading),
        text: label(run, asked.text),
        buttons: [msg('OK')],
      };
      return (await escape.ask(run, (dialogs) => dialogs.press(question))) === 0;
    }),
    // The answer and `preferred` are 0 for no, 1 for yes and 2 for the custom button.
    'dialog.yesno': hostCall(
      {
        heading: text(),
        text: text(),
        no: text(),
        yes: text(),
        custom: text(),
        preferred: optional(integer()),
        autoclose,
      },
      (asked, run) => {
        const buttons = [
          asked.no ? label(run, asked.no) : msg('No'),
          asked.yes ? label(run, asked.yes) : msg('Yes'),
          ...(asked.custom ? [label(run, asked.custom)] : []),
        ];
        const question = { title: label(run, asked.heading), text: label(run, asked.text), buttons };
        // As in Kodi, a question that closes by itself has been answered with no.
        const press = async (dialogs: Dialogs, closed: AbortSignal) =>
          (await dialogs.press({ ...question, preferred: asked.preferred })) ??
          (closed.aborted ? 0 : undefined);
        return escape.ask(run, press, asked.autoclose);
      },
    ),
    'dialog.takesLines': hostCall({}, (_, { addon }) =>
      addon.manifest.dependencies.some(
        ({ id, version = '' }) => id === 'xbmc.python' && /^[12]\./.test(version),
      ),
    ),
    'dialog.select': hostCall({ ...choice, preselect: withDefault(integer(), -1) }, (asked, run) => {
      const [title, options] = [label(run, asked.heading), choices(run, asked.options)];
      const selected = options[asked.preselect] && asked.preselect;
      const { detailed } = asked;
      return escape.ask(
        run,
        (dialogs) => dialogs.choose(title, options, selected, { detailed }),
        asked.autoclose,
      );
    }),
    'dialog.multiselect': hostCall(
      { ...choice, preselect: withDefault(array(integer()), []) },
      (asked, run) => {
        const [title, options] = [label(run, asked.heading), choices(run, asked.options)];
        const { detailed, preselect } = asked;
        return escape.ask(
          run,
          (dialogs) => dialogs.chooseSeveral(title, options, preselect, { detailed }),
          asked.autoclose,
        );
      },
    ),
    'dialog.contextmenu': hostCall({ options: array(string()) }, async ({ options }, run) => {
      if (options.length > MOST_MENU_ENTRIES)
        throw new InputError(`a menu may have ${MOST_MENU_ENTRIES} entries`);
      let picked: number | undefined;
      const entries = options.map((option, index) => ({
        label: label(run, option),
        run: () => (picked = index),
      }));
      if (entries.length > 0) await escape.ask(run, (dialogs) => dialogs.showMenu(entries));
      return picked;
    }),
    'dialog.textviewer': hostCall({ heading: text(), text: text(), mono: flag() }, (asked, run) => {
      const body = labelOf(context, run.addon, asked.text, LONGEST_TEXT);
      return escape.ask(run, (dialogs) =>
        dialogs.showText(label(run, asked.heading), body, { mono: asked.mono }),
      );
    }),
    'dialog.keyboard': hostCall(
      { heading: text(), text: text(), hidden: flag(), autoclose },
      (asked, run) => {
        const request = {
          heading: label(run, asked.heading),
          text: shortened(asked.text),
          hidden: asked.hidden,
        };
        return escape.ask(run, (dialogs) => dialogs.askForText(request), asked.autoclose);
      },
    ),
    'dialog.numeric': hostCall(
      {
        heading: text(),
        kind: oneOf(['number', 'password', 'date', 'time', 'seconds', 'ip']),
        text: text(),
        autoclose,
      },
      (asked, run) => {
        const request = { heading: label(run, asked.heading), kind: asked.kind, text: shortened(asked.text) };
        return escape.ask(run, (dialogs) => dialogs.askForNumber(request), asked.autoclose);
      },
    ),
    'dialog.newPassword': hostCall({ heading: text(), numeric: flag(), autoclose }, (asked, run) =>
      escape.ask(
        run,
        (dialogs) => askTwice(dialogs, label(run, asked.heading), asked.numeric),
        asked.autoclose,
      ),
    ),
    'dialog.colour': hostCall(
      {
        heading: text(),
        selected: text(),
        file: text(),
        colours: withDefault(array(object({ label: string(), value: string() })), []),
      },
      async ({ heading, selected, file, colours: given }, run) => {
        const found = given.length === 0 && file ? await coloursIn(run, file) : given;
        checkItemCount(found.length);
        const colours = found.map((colour) => ({
          label: label(run, colour.label),
          value: shortened(colour.value),
        }));
        return escape.ask(run, (dialogs) =>
          dialogs.askForColour({ heading: label(run, heading), selected, colours }),
        );
      },
    ),
    'dialog.info': hostCall({ item: ItemDataSchema }, ({ item }, run) =>
      escape.ask(run, (_, signal) => showInfo(context, run.addon, item, signal)),
    ),
  });
}
