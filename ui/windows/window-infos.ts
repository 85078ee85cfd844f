import type { Core } from '../../system/core.js';
import type { Call } from '../../system/info/call-syntax.js';
import type { Family, InfoScope } from '../../system/info/registry.js';
import { Container, modulo } from '../controls/containers/container.js';
import type { Control } from '../controls/control.js';
import { Edit } from '../controls/edit.js';
import type { ListItem } from '../controls/list-item.js';
import { ITEM_BOOLEANS, ITEM_LABELS } from './item-infos.js';
import { mayRead } from './privacy.js';
import type { WindowManager } from './window-manager.js';
import { Window } from './window.js';

/** Labels that each quote the next several times would otherwise grow without end. */
const LONGEST_QUOTE = 4096;

/** Which item each way of naming one means. */
const ITEM_PICKERS = new Map<string, (list: Container, offset: number) => number>([
  ['listitem', ({ index, items }, offset) => modulo(index + offset, items.value.length)],
  ['listitemnowrap', ({ index }, offset) => index + offset],
  ['listitemabsolute', (_, offset) => offset],
  ['listitemposition', ({ index, position }, offset) => index - position + offset],
]);

/** The `Window.*`, `Control.*`, `Container.*` and `ListItem.*` infos. */
export function addWindowInfos({ info, strings }: Core, windows: WindowManager): void {
  const { catalogue } = windows;
  /** A dialog also sees the window beneath it. */
  const windowsOf = ({ window }: InfoScope) => [
    window instanceof Window ? window : windows.top,
    windows.active,
  ];
  const readable = <T extends Control>(found: T | undefined, scope: InfoScope) =>
    found && mayRead(found, scope) ? found : undefined;
  const inScope = <T>(scope: InfoScope, find: (window: Window) => T | undefined): T | undefined => {
    const [own, beneath] = windowsOf(scope);
    return (own && find(own)) ?? (beneath && find(beneath));
  };
  const control = (id: string | undefined, scope: InfoScope) =>
    inScope(scope, (window) => window.find(Number(id)));
  const container = (id: string | undefined, scope: InfoScope) =>
    inScope(scope, (window) =>
      readable(id ? window.find(Number(id), Container) : window.container.value, scope),
    );
  const folder = (scope: InfoScope) => inScope(scope, ({ behaviour }) => behaviour.folder);
  const content = (scope: InfoScope) =>
    inScope(scope, ({ behaviour }) => behaviour.folder?.content ?? behaviour.content) ?? '';
  const focused = (scope: InfoScope) => windowsOf(scope)[0]?.focused.value;
  const is = (window: Window | undefined, reference = '') =>
    window !== undefined && window.spec.id === catalogue.find(reference)?.id;

  function itemFamily<T>(
    fields: Map<string, (item: ListItem, args: readonly string[]) => T | undefined>,
    none: T,
  ): Family<T> {
    return (path: readonly Call[]) => {
      const list = path[0]?.name === 'container' ? path[0] : undefined;
      const [picker, field, surplus] = list ? path.slice(1) : path;
      const [pick, read] = [ITEM_PICKERS.get(picker?.name ?? ''), fields.get(field?.name ?? '')];
      if (!picker || !field || surplus || !pick || !read) return undefined;
      const plain = !list && picker.args.length === 0;
      return (scope) => {
        const own = plain
          ? ((scope.item as ListItem | undefined) ?? windowsOf(scope)[0]?.behaviour.item?.())
          : undefined;
        const source = own ? undefined : container(list?.args[0], scope);
        const item = own ?? source?.itemAt(pick(source, Number(picker.args[0] ?? 0)));
        return (item ? read(item, field.args) : undefined) ?? none;
      };
    };
  }
  info.labels.addFamily(itemFamily(ITEM_LABELS, ''));
  info.booleans.addFamily(itemFamily(ITEM_BOOLEANS, false));

  const ofList =
    <T>(read: (list: Container) => T, none: T) =>
    ([id]: readonly string[], scope: InfoScope) => {
      const list = container(id, scope);
      return list ? read(list) : none;
    };
  const pageOf = ({ paging }: Container, row: number) => Math.ceil(row / paging.page);

  info.labels.add({
    'Container.NumItems': ofList<number | string>(({ items }) => items.value.length, ''),
    'Container.CurrentItem': ofList<number | string>(({ index, current }) => (current ? index + 1 : 0), ''),
    'Container.Position': ofList<number | string>(({ position }) => position, ''),
    'Container.NumPages': ofList<number | string>((list) => pageOf(list, list.paging.total), ''),
    'Container.CurrentPage': ofList<number | string>((list) => pageOf(list, list.paging.offset) + 1, ''),
    'Container.FolderPath': (_, scope) => folder(scope)?.path ?? '',
    'Container.FolderName': (_, scope) => folder(scope)?.name ?? '',
    'Container.Content': (_, scope) => content(scope),
    'Control.GetLabel': ([id], scope) => {
      const found = readable(control(id, scope), scope);
      const text =
        found instanceof Edit && !found.hidden.value ? found.value.value : (found?.description ?? '');
      return scope.addon ? text.slice(0, LONGEST_QUOTE) : text;
    },
    'Window.Property': (args, scope) => {
      const spec = args.length > 1 ? catalogue.find(args[0] ?? '') : windowsOf(scope)[0]?.spec;
      return spec ? catalogue.properties.get(spec.id, args.at(-1) ?? '') : '';
    },
    'System.CurrentWindow': () => strings.say(windows.top?.spec.title ?? ''),
    'System.CurrentControl': (_, scope) => readable(focused({}), scope)?.description ?? '',
    'System.CurrentControlID': () => focused({})?.id ?? '',
  });

  const isOpen = ([reference = '']: readonly string[]) => windows.findOpen(reference) !== undefined;
  const hasDialog = () => windows.topDialog !== undefined;
  info.booleans.add({
    'Container.IsUpdating': ofList(({ updating }) => updating.value, false),
    'ListItem.IsCurrent': (_, { item, list }) => list instanceof Container && list.current === item,
    'Container.HasNext': ofList(({ paging }) => paging.offset + paging.page < paging.total, false),
    'Container.HasPrevious': ofList(({ paging }) => paging.offset > 0, false),
    'Container.HasFocus': (args, scope) =>
      container(args.length > 1 ? args[0] : undefined, scope)?.current?.id === Number(args.at(-1)),
    'Container.Content': ([wanted = ''], scope) => content(scope) === wanted.toLowerCase(),
    'Control.HasFocus': ([id], scope) => focused(scope)?.id === Number(id),
    'Control.IsVisible': ([id], scope) => control(id, scope)?.onScreen === true,
    'Control.IsEnabled': ([id], scope) => control(id, scope)?.enabled === true,
    'ControlGroup.HasFocus': ([group, id], scope) => {
      const found = control(group, scope);
      return Number(id) ? found?.focusTarget()?.id === Number(id) : found?.hasFocus === true;
    },
    'Window.IsActive': isOpen,
    'Window.IsVisible': isOpen,
    'Window.Is': ([reference], scope) => is(windowsOf(scope)[0], reference),
    'Window.IsModalDialogTopmost': ([reference]) => is(windows.topDialog, reference),
    'Window.IsDialogTopmost': ([reference]) => is(windows.dialogs.value.at(-1), reference),
    'Window.Previous': ([reference]) => is(windows.history.value.at(-2), reference),
    'Hearth.TopWindowBelongsTo': ([addon = '']) =>
      windows.top?.spec.owner?.toLowerCase() === addon.toLowerCase(),
    'Window.IsMedia': () => windows.active?.behaviour.folder !== undefined,
    'System.HasActiveModalDialog': hasDialog,
    'System.HasVisibleModalDialog': hasDialog,
  });
}
