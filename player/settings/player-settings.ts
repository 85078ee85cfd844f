import { msg, type Message } from '../../system/locale/message.js';
import type { SettingCategory } from '../../system/settings/setting.js';
import type { Settings } from '../../system/settings/settings.js';
import { MODES_FOR_4_3 } from '../video/framing.js';
import { VIEW_MODES } from '../video/view-modes.js';

export const REFRESH_RATE = { off: 0, always: 1, onStartAndStop: 2, onStart: 3 } as const;
export const PRIME_RENDERER = { plane: 0, gl: 1 } as const;

const VIDEO: SettingCategory = { section: 'player', id: 'videoplayer', label: msg('Videos') };
export const MUSIC: SettingCategory = { section: 'player', id: 'musicplayer', label: msg('Music') };
const PICTURES: SettingCategory = { section: 'player', id: 'pictures', label: msg('Pictures') };

const STEP_SIZES = [7, 10, 15, 30, 60, 180, 300, 600, 900, 1800, 3600];

const seconds = (value: number): Message => msg('{0} s', value);
const bothWays = (sizes: number[]): number[] => [...sizes.map((size) => -size).reverse(), ...sizes];

function defineSeeking(settings: Settings, category: SettingCategory, sizes: number[]) {
  return {
    steps: settings.define({
      id: `${category.id}.seeksteps`,
      category,
      level: 'standard',
      label: msg('Skip sizes'),
      help: msg('Each further press of left or right moves on to the next of these sizes.'),
      default: bothWays(sizes),
      options: () =>
        bothWays(STEP_SIZES).map((value) => ({
          value,
          label: Math.abs(value) < 60 ? seconds(value) : msg('{0} min', value / 60),
        })),
    }),
    delay: settings.define({
      id: `${category.id}.seekdelay`,
      category,
      level: 'standard',
      label: msg('Wait before skipping'),
      help: msg('How long Hearth waits for another press. At 0 each press skips by the smallest size.'),
      default: 750,
      range: { minimum: 0, maximum: 3000, step: 250, label: (value) => msg('{0} ms', value) },
    }),
  };
}

function defineVideo(settings: Settings) {
  const hardwareDecoding = settings.define({
    id: 'videoplayer.useprimedecoder',
    category: VIDEO,
    level: 'advanced',
    label: msg('Hardware decoding'),
    help: msg('Uses the video decoder of this machine where it has one for the format.'),
    default: true,
  });
  return {
    hardwareDecoding,
    renderer: settings.define({
      id: 'videoplayer.useprimerenderer',
      category: VIDEO,
      level: 'advanced',
      label: msg('Show hardware video'),
      help: msg('A display plane is the lightest way. A change applies from the next video on.'),
      default: PRIME_RENDERER.plane,
      enabled: () => hardwareDecoding.value,
      options: () => [
        { value: PRIME_RENDERER.plane, label: msg('On a display plane') },
        { value: PRIME_RENDERER.gl, label: msg('Through the GPU') },
      ],
    }),
    refreshRate: settings.define({
      id: 'videoplayer.adjustrefreshrate',
      category: VIDEO,
      level: 'standard',
      label: msg('Match the frame rate'),
      help: msg('Switches the TV to the frame rate of the video, for smooth motion.'),
      default: REFRESH_RATE.off,
      options: () => [
        { value: REFRESH_RATE.off, label: msg('Off') },
        { value: REFRESH_RATE.always, label: msg('Whenever it changes') },
        { value: REFRESH_RATE.onStartAndStop, label: msg('At the start, and back at the end') },
        { value: REFRESH_RATE.onStart, label: msg('At the start only') },
      ],
    }),
    narrowMode: settings.define({
      id: 'videoplayer.stretch43',
      category: VIDEO,
      level: 'advanced',
      label: msg('Show 4:3 videos'),
      help: msg('How a 4:3 picture fills a wide screen.'),
      default: 0,
      options: () => [...MODES_FOR_4_3].map(([value, mode]) => ({ value, label: VIEW_MODES[mode].label })),
    }),
    patience: settings.define({
      id: 'hearth.stalltimeout',
      category: VIDEO,
      level: 'advanced',
      label: msg('Give up on a silent stream after'),
      help: msg('A stream or file that delivers nothing for this long is stopped.'),
      default: 30,
      range: { minimum: 2, maximum: 120, step: 2, label: seconds },
    }),
  };
}

function defineSlideshow(settings: Settings) {
  return {
    stayTime: settings.define({
      id: 'slideshow.staytime',
      category: PICTURES,
      label: msg('Time per picture'),
      help: msg('How long a slideshow stays on each picture.'),
      default: 5,
      range: { minimum: 1, maximum: 100, step: 1, label: seconds },
    }),
    shuffle: settings.define({
      id: 'slideshow.shuffle',
      category: PICTURES,
      label: msg('Shuffle slideshows'),
      help: msg('Shows the pictures of a slideshow in random order.'),
      default: false,
    }),
  };
}

export function definePlayerSettings(settings: Settings) {
  const video = defineSeeking(settings, VIDEO, [10, 30, 60, 180, 300, 600]);
  return {
    ...defineVideo(settings),
    seeking: { video, audio: defineSeeking(settings, MUSIC, [10, 30, 60]) },
    slideshow: defineSlideshow(settings),
  };
}

export type PlayerSettings = ReturnType<typeof definePlayerSettings>;
