import type { Track } from '../player.js';
import { languageName } from './languages.js';

/** A track with all that is known of it. */
export interface TrackDetails extends Track {
  /** mpv's number for it. */
  readonly id: number;
  readonly external: boolean;
  readonly isDefault: boolean;
  readonly forced: boolean;
  /** Made for viewers who cannot see or hear well. */
  readonly impaired: boolean;
  readonly bitrate: number;
  readonly sampleRate: number;
  readonly width: number;
  readonly height: number;
}

/** What the setting value `default` stands for. */
const INTERFACE_LANGUAGE = 'English';

type Test = (track: TrackDetails) => boolean;

function speaks(wanted: string | undefined): Test {
  const name = wanted === 'default' ? INTERFACE_LANGUAGE : wanted;
  return ({ language }) => name !== undefined && languageName(language) === name;
}

/** Each test narrows the choice, unless no track passes it. */
function best(tracks: readonly TrackDetails[], tests: Test[]): TrackDetails | undefined {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), tracks)[0];
}

export function chooseAudio(
  tracks: readonly TrackDetails[],
  wishes: { language: string; described: boolean; preferDefault: boolean },
): TrackDetails | undefined {
  const followsFile = wishes.preferDefault || wishes.language === 'mediadefault';
  // mpv does not report which track is the original, so the first one is taken for it.
  const isOriginal = speaks(languageName(tracks[0]?.language ?? ''));
  const byChannels = tracks.toSorted((a, b) => (b.channels ?? 0) - (a.channels ?? 0));
  return best(byChannels, [
    wishes.language === 'original' ? isOriginal : speaks(wishes.language),
    ({ impaired }) => impaired === wishes.described,
    ({ isDefault }) => followsFile && isDefault,
    isOriginal,
  ]);
}

/** A track is chosen even when none is to be shown, so that turning subtitles on shows the best one. */
export function chooseSubtitle(
  tracks: readonly TrackDetails[],
  wishes: { language: string; forHardOfHearing: boolean; audioLanguage: string },
): { track: TrackDetails | undefined; shown: boolean } {
  const spoken = speaks(languageName(wishes.audioLanguage));
  const inLanguage = wishes.language === 'original' ? spoken : speaks(wishes.language);
  const isCalledFor: Test = (track) => {
    if (wishes.language === 'none') return false;
    if (track.forced && spoken(track)) return true;
    if (wishes.language === 'forced_only') return false;
    if (track.external || (wishes.forHardOfHearing && track.impaired)) return true;
    return wishes.language === 'original' ? track.isDefault : inLanguage(track);
  };
  const track = best(tracks, [
    isCalledFor,
    inLanguage,
    ({ external }) => external,
    ({ forced }) => !forced,
    ({ impaired }) => impaired === wishes.forHardOfHearing,
    ({ isDefault }) => isDefault,
  ]);
  return { track, shown: track !== undefined && isCalledFor(track) };
}
