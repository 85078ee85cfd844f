import type { Core } from '../../system/core.js';
import { languageTag, REGIONAL_CATEGORY } from '../../system/locale/language.js';
import { msg } from '../../system/locale/message.js';

/** Four rows of up to twelve keys. Shift gives capitals, or `shifted` in a script that has none. */
export interface KeyboardLayout {
  /** Kodi's name for it, which its settings hold. */
  name: string;
  /** It is offered at first to those who have chosen this language. */
  language: string;
  /** For the key that switches between layouts. */
  label: string;
  letters: readonly string[];
  shifted?: readonly string[];
  /** The last row of the symbols. */
  extras: string;
}

const SYMBOLS = ['!"#$%&\'()*+,', '-./:;<=>?@[]', '\\^_`{|}~€£°§'];

const ENGLISH_QWERTY: KeyboardLayout = {
  name: 'English QWERTY',
  language: 'en',
  label: 'EN',
  letters: ['1234567890-_', 'qwertyuiop/:', "asdfghjkl@'?", 'zxcvbnm.,&=!'],
  extras: 'äöüßéèêàçñåø',
};

// prettier-ignore
export const LAYOUTS: readonly KeyboardLayout[] = [
  ENGLISH_QWERTY,
  {
    name: 'English ABC', language: '', label: 'ABC', extras: ENGLISH_QWERTY.extras,
    letters: ['1234567890-_', 'abcdefghijkl', 'mnopqrstuvwx', "yz.,/:@'?&=!"],
  },
  {
    name: 'German QWERTZ', language: 'de', label: 'DE', extras: '„“éèêàâçñåøæ',
    letters: ['1234567890ß-', 'qwertzuiopü/', 'asdfghjklöä:', 'yxcvbnm,._@?'],
  },
  {
    name: 'French AZERTY', language: 'fr', label: 'FR', extras: 'âêîôûëïüÿœæ’',
    letters: ['1234567890-_', 'azertyuiopéè', 'qsdfghjklmàù', "wxcvbnç',./@"],
  },
  {
    name: 'Spanish QWERTY', language: 'es', label: 'ES', extras: '¿¡üçàèòïºª«»',
    letters: ['1234567890-_', 'qwertyuiopáé', 'asdfghjklñíó', 'zxcvbnm,./@ú'],
  },
  {
    name: 'Italian QWERTY', language: 'it', label: 'IT', extras: 'áíóúîçñäöü«»',
    letters: ['1234567890-ì', 'qwertyuiopèé', 'asdfghjklòàù', "zxcvbnm,.'/@"],
  },
  {
    name: 'Russian ЙЦУКЕН', language: 'ru', label: 'RU', extras: '№«»—іїєґўђћџ',
    letters: ['1234567890-ё', 'йцукенгшщзхъ', 'фывапролджэ/', 'ячсмитьбю.,?'],
  },
  {
    name: 'Greek QWERTY', language: 'el', label: 'EL', extras: 'ϊϋΐΰ«»·',
    letters: ['1234567890-ώ', 'ςερτυθιοπάέή', 'ασδφγηξκλίόύ', 'ζχψωβνμ,.;/@'],
  },
  {
    name: 'Hebrew QWERTY', language: 'he', label: 'HE', extras: '₪׳״־',
    letters: ['1234567890-_', "/'קראטוןםפ:?", 'שדגכעיחלךף,@', 'זסבהנמצתץ.&!'],
  },
  {
    name: 'Arabic QWERTY', language: 'ar', label: 'AR', extras: '،؛؟ـ«»پچژگڤ٪',
    letters: ['1234567890ذد', 'ضصثقفغعهخحجأ', 'شسيبلاتنمكطإ', 'ئءؤرىةوزظآ.،'],
    shifted: ['١٢٣٤٥٦٧٨٩٠-_', '\u064e\u064b\u064f\u064c\u0650\u064d\u0652\u0651ـ؛؟!'],
  },
];

export function keysOf(
  layout: KeyboardLayout,
  row: number,
  modes: { symbols: boolean; shift: boolean },
): string[] {
  const own = modes.shift && !modes.symbols ? layout.shifted?.[row] : undefined;
  const keys = Array.from(own ?? (modes.symbols ? [...SYMBOLS, layout.extras] : layout.letters)[row] ?? '');
  // The capital of ß is two letters.
  return keys.map((key) => (modes.shift && key.toUpperCase().length === 1 ? key.toUpperCase() : key));
}

const CHOSEN = 'locale.keyboardlayouts';
const ACTIVE = 'locale.activekeyboardlayout';

/** The layouts that the viewer has chosen, and the one in use. Its members read signals. */
export class KeyboardLayouts {
  constructor(private readonly settings: Core['settings']) {}

  /** Never empty. */
  get chosen(): KeyboardLayout[] {
    const names = [this.settings.find(CHOSEN)?.value].flat();
    const layouts = names.flatMap((name) => LAYOUTS.find((layout) => layout.name === name) ?? []);
    return layouts.length > 0 ? layouts : [ENGLISH_QWERTY];
  }

  get active(): KeyboardLayout {
    const { chosen } = this;
    return (
      chosen.find(({ name }) => name === this.settings.find(ACTIVE)?.value) ?? chosen[0] ?? ENGLISH_QWERTY
    );
  }

  get next(): KeyboardLayout {
    const { chosen, active } = this;
    return chosen[(chosen.indexOf(active) + 1) % chosen.length] ?? active;
  }

  async switch(): Promise<void> {
    await this.settings.find(ACTIVE)?.set(this.next.name);
  }
}

export function defineKeyboardSettings({ settings, locale }: Core): void {
  const layouts = new KeyboardLayouts(settings);
  const optionsOf = (offered: readonly KeyboardLayout[]) =>
    offered.map(({ name }) => ({ label: name, value: name }));
  settings.define({
    id: CHOSEN,
    category: REGIONAL_CATEGORY,
    label: msg('Keyboard layouts'),
    help: msg('With more than one, the keyboard on screen has a key that switches between them.'),
    get default() {
      const own = LAYOUTS.find(({ language }) => language === languageTag(locale.languages.code.value));
      return [...new Set([own ?? ENGLISH_QWERTY, ENGLISH_QWERTY])].map(({ name }) => name);
    },
    options: () => optionsOf(LAYOUTS),
  });
  settings.define({
    id: ACTIVE,
    category: REGIONAL_CATEGORY,
    label: msg('Layout in use'),
    help: msg('The keyboard on screen opens with it.'),
    level: 'expert',
    get default() {
      return (layouts.chosen[0] ?? ENGLISH_QWERTY).name;
    },
    options: () => optionsOf(layouts.chosen),
  });
}
