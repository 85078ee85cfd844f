import koffi from 'koffi';

/** XKB numbers keys as the kernel does, plus this. */
export const KEYCODE_OFFSET = 8;
export const XKB_KEY_UP = 0;
export const XKB_KEY_DOWN = 1;

export type RuleNames = Record<'rules' | 'model' | 'layout' | 'variant' | 'options', string | null>;
type Pointer = bigint;

const ruleNames = koffi.struct({ rules: 'str', model: 'str', layout: 'str', variant: 'str', options: 'str' });

/** Throws when the library is missing. */
export function bindXkbcommon() {
  const library = koffi.load('libxkbcommon.so.0');
  const unref = (kind: string) =>
    library.func(`void xkb_${kind}_unref(void *)`) as (handle: Pointer | null) => void;
  return {
    newContext: library.func('void *xkb_context_new(int flags)') as (flags: number) => Pointer | null,
    newKeymap: library.func('xkb_keymap_new_from_names', 'void *', [
      'void *',
      koffi.pointer(ruleNames),
      'int',
    ]) as (context: Pointer, names: RuleNames, flags: number) => Pointer | null,
    newState: library.func('void *xkb_state_new(void *keymap)') as (keymap: Pointer) => Pointer | null,
    updateKey: library.func('int xkb_state_update_key(void *state, uint32_t key, int direction)') as (
      state: Pointer,
      key: number,
      direction: number,
    ) => number,
    keySymbol: library.func('uint32_t xkb_state_key_get_one_sym(void *state, uint32_t key)') as (
      state: Pointer,
      key: number,
    ) => number,
    codePoint: library.func('uint32_t xkb_keysym_to_utf32(uint32_t symbol)') as (symbol: number) => number,
    unrefContext: unref('context'),
    unrefKeymap: unref('keymap'),
    unrefState: unref('state'),
  };
}
