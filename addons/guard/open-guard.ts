import { msg } from '../../system/locale/message.js';
import { Dispatcher } from '../../system/rpc/dispatch.js';
import { RpcError } from '../../system/rpc/errors.js';
import { ALL_PERMISSIONS, type Caller } from '../../system/rpc/method.js';
import type { Addon } from '../store/store.js';
import { WARNING, type Reports } from '../workers/reports.js';
import { checkBuiltin } from './builtins.js';
import type { Guard } from './guard.js';
import { ABOUT_MEDIA, checkMethod } from './json-rpc.js';
import { KeyRules } from './keys.js';
import { PathRules, type PathNeeds } from './paths.js';
import { need, PERMISSION_TEXTS, Refusal } from './permissions.js';
import type { Rules } from './rules.js';

export function openGuard(needs: PathNeeds & { reports: Reports }): Guard {
  const { core, store, reports } = needs;
  const paths = new PathRules(needs);
  const dispatcher = new Dispatcher(core.rpc, core.log);

  /** A run keeps the add-on as it was at its start, but a permission that was taken back ends at once. */
  function checked<T>(given: Addon, check: (addon: Addon) => T, silent = false): T {
    const addon = store.all.peek().find(({ id }) => id === given.id) ?? { ...given, permissions: new Set() };
    try {
      return check(addon);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reports.log(addon, WARNING, error.message);
      const { permission } = error;
      const text = permission
        ? msg(
            'It lacks the permission “{0}”, which you can give it under Add-ons.',
            PERMISSION_TEXTS[permission].label,
          )
        : error.message;
      if (permission ?? !silent)
        reports.tell(addon, 'warning', msg('{0} was not allowed to do that', addon.manifest.name), text);
      throw error;
    }
  }

  function image(addon: Addon, path: string): string {
    if (path === '' || /^data:image\//.test(path)) return path;
    try {
      return checked(addon, (current) => paths.check(current, path, 'read'), true);
    } catch (error) {
      if (error instanceof Refusal) return '';
      throw error;
    }
  }

  const rules: Rules = { core, store, paths, image, keys: new KeyRules(core, needs.topWindow) };

  async function builtin(addon: Addon, command: string): Promise<void> {
    const { name, args } = checked(addon, (current) => checkBuiltin(rules, current, command));
    await core.builtins.call(name, ...args);
  }

  const callerFor = (addon: Addon): Caller => ({
    transport: 'http',
    addon: addon.id,
    permissions: ALL_PERMISSIONS,
    mutedNamespaces: new Set(),
    vet(method, params) {
      try {
        return checked(addon, (current) => checkMethod(rules, current, method, params));
      } catch (error) {
        throw error instanceof Refusal ? new RpcError('badPermission', { message: error.message }) : error;
      }
    },
  });

  core.builtins.add({ 'Hearth.RunAs': ([id = '', command = '']) => builtin(store.usable(id), command) });
  return {
    demand: (addon, permission, what) => checked(addon, (current) => need(current, permission, what)),
    path: (addon, path, use = 'read', { silent = false } = {}) =>
      checked(addon, (current) => paths.check(current, path, use), silent),
    image,
    builtin,
    jsonRpc: async (addon, text) => (await dispatcher.answer(text, callerFor(addon)))?.toString() ?? '',
    mayHear: ({ permissions }, notification) =>
      ABOUT_MEDIA.test(notification)
        ? permissions.has('media')
        : !notification.startsWith('Input.') || permissions.has('control'),
  };
}
