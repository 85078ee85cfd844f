import type { Core } from '../../system/core.js';
import { ProfileFile } from '../../system/profiles/profile-file.js';
import { RpcError } from '../../system/rpc/errors.js';
import { method } from '../../system/rpc/method.js';
import { array, boolean, object, oneOf, record, string, union } from '../../system/rpc/schema.js';

type Values = Record<string, boolean | string>;

const Value = union(boolean(), string());
const FORMAT = { version: 1, schema: object({ skins: record(record(Value)) }), empty: { skins: {} } };

/** The booleans and strings that a skin stores for itself. Their names are matched without regard to case. */
export class SkinSettings {
  private readonly file: ProfileFile<{ skins: Record<string, Values> }>;

  constructor(
    core: Core,
    private readonly currentSkin: () => string,
  ) {
    this.file = new ProfileFile('skin-settings.json', FORMAT, core);
    this.addCommands(core);
    this.addMethods(core);
  }

  get(name: string): boolean | string | undefined {
    return Object.hasOwn(this.values, name.toLowerCase()) ? this.values[name.toLowerCase()] : undefined;
  }

  set(name: string, value: boolean | string): Promise<void> {
    return this.change((values) => ({ ...values, [name.toLowerCase()]: value }));
  }

  private get values(): Values {
    return this.file.current.content.value.skins[this.currentSkin()] ?? {};
  }

  /** The screen follows at once, so that the next command of the same click sees the change. */
  private change(edit: (values: Values) => Values): Promise<void> {
    const { file, content } = this.file.current;
    content.value = { skins: { ...content.value.skins, [this.currentSkin()]: edit(this.values) } };
    return file.write(() => content.peek());
  }

  private addCommands({ builtins, info }: Core): void {
    const text = (name: string) => {
      const value = this.get(name);
      return typeof value === 'string' ? value : '';
    };
    info.labels.add({ 'Skin.String': ([name = '']) => text(name) });
    info.booleans.add({
      'Skin.HasSetting': ([name = '']) => this.get(name) === true,
      'Skin.String': ([name = '', wanted]) =>
        wanted === undefined ? text(name) !== '' : text(name).toLowerCase() === wanted.toLowerCase(),
    });
    builtins.add({
      'Skin.SetBool': ([name = '', value = 'true']) => this.set(name, value.toLowerCase() === 'true'),
      'Skin.ToggleSetting': ([name = '']) => this.set(name, this.get(name) !== true),
      'Skin.SetString': ([name = '', value = '']) => this.set(name, value),
      'Skin.Reset': ([name = '']) => this.set(name, typeof this.get(name) === 'string' ? '' : false),
      'Skin.ResetSettings': () => this.change(() => ({})),
    });
  }

  private addMethods({ rpc }: Core): void {
    const setting = string({ minLength: 1 });
    const existing = (name: string) => {
      const value = this.get(name);
      if (value === undefined) throw new RpcError('invalidParams');
      return value;
    };
    rpc.add([
      method('Settings.GetSkinSettings', {
        description: 'Lists what the current skin has stored.',
        permission: 'ReadData',
        params: {},
        returns: object({
          skin: setting,
          settings: array(object({ id: setting, type: oneOf(['boolean', 'string']), value: Value })),
        }),
        run: () => ({
          skin: this.currentSkin(),
          settings: Object.entries(this.values).map(([id, value]) => ({
            id,
            type: typeof value === 'string' ? ('string' as const) : ('boolean' as const),
            value,
          })),
        }),
      }),
      method('Settings.GetSkinSettingValue', {
        description: 'Reads a setting of the current skin.',
        permission: 'ReadData',
        params: { setting },
        returns: object({ value: Value }),
        run: (params) => ({ value: existing(params.setting) }),
      }),
      method('Settings.SetSkinSettingValue', {
        description: 'Changes a setting that the current skin has, to a value of the same type.',
        permission: 'ControlSystem',
        params: { setting, value: Value },
        returns: boolean(),
        run: async (params) => {
          if (typeof existing(params.setting) !== typeof params.value) throw new RpcError('invalidParams');
          await this.set(params.setting, params.value);
          return true;
        },
      }),
    ]);
  }
}
