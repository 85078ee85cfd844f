import { resolutionOf } from '../../library/items/resolution.js';
import { msg } from '../../system/locale/message.js';
import type { Parts } from '../parts.js';
import type { TrackDetails } from '../tracks/track-choice.js';

const ASPECTS = [1, 1.19, 1.33, 1.37, 1.66, 1.78, 1.85, 2, 2.2, 2.35, 2.4, 2.55, 2.76];
const SAMPLE_BITS: Record<string, number> = { u8: 8, s16: 16, s32: 32, float: 32, double: 64 };

const PATH_LABELS = {
  software: msg('Software decoding, drawn with GL'),
  'hardware-copy': msg('Hardware decoding, copied and drawn with GL'),
  'hardware-gl': msg('Hardware decoding, drawn with GL'),
  'hardware-plane': msg('Hardware decoding, on its own display plane'),
};

function nearestAspect(aspect: number): string {
  const distance = (standard: number) => Math.abs(Math.log(standard / aspect));
  return aspect > 0 ? ASPECTS.reduce((a, b) => (distance(b) < distance(a) ? b : a)).toFixed(2) : '';
}

/** Infos about the tracks, and how they are decoded. */
export function addStreamInfos({
  core,
  engine,
  tracks,
  framing,
  videoPath,
  audioDelay,
  subtitleDelay,
}: Parts): void {
  const { properties } = engine;
  const audio = () => tracks.current('audio');
  const video = () => tracks.current('video');
  const sound = () => (audio() ? properties['audio-params'].value : undefined);
  const picture = () => (video() ? properties['video-params'].value : undefined);
  const isHardware = () => videoPath.value !== undefined && videoPath.value !== 'software';
  const decoder = (track?: TrackDetails) => (track ? `ff-${track.codec}` : '');
  const thousands = (value = 0) => (value > 0 ? String(value / 1000) : '');
  const kilobits = () => {
    const track = audio();
    return (track && Math.round(tracks.bitrateOf(track) / 1000)) || '';
  };
  const sampleBits = () => SAMPLE_BITS[sound()?.format.replace(/p$/, '') ?? ''] ?? '';

  const process = new Map<string, () => string | number>(
    Object.entries({
      videodecoder: () =>
        decoder(video()) + (isHardware() ? `-${properties['hwdec-current'].value ?? ''}` : ''),
      pixformat: () => picture()?.pixelformat ?? '',
      videowidth: () => picture()?.w ?? '',
      videoheight: () => picture()?.h ?? '',
      videofps: () => ((video() && properties['container-fps'].value) ?? 0).toFixed(3),
      videodar: () => framing.aspect.value.toFixed(2),
      audiodecoder: () => decoder(audio()),
      audiochannels: () => sound()?.['hr-channels'] ?? '',
      audiosamplerate: () => sound()?.samplerate ?? 0,
      audiobitspersample: sampleBits,
    }),
  );

  core.info.labels.add({
    'Player.Process': ([name = '']) => process.get(name.toLowerCase())?.() ?? '',
    'Player.AudioDelay': () => `${audioDelay.seconds.value.toFixed(3)} s`,
    'Player.SubtitleDelay': () => `${subtitleDelay.seconds.value.toFixed(3)} s`,
    'VideoPlayer.VideoCodec': () => video()?.codec ?? '',
    'VideoPlayer.VideoResolution': () => resolutionOf(video()),
    'VideoPlayer.VideoAspect': () => nearestAspect(framing.aspect.value),
    'VideoPlayer.HdrType': () => framing.hdrType.value,
    'VideoPlayer.AudioCodec': () => audio()?.codec ?? '',
    'VideoPlayer.AudioChannels': () => audio()?.channels ?? '',
    'VideoPlayer.AudioLanguage': () => audio()?.language ?? '',
    'VideoPlayer.AudioBitrate': kilobits,
    'VideoPlayer.SubtitlesLanguage': () => tracks.current('sub')?.language ?? '',
    'MusicPlayer.Codec': () => audio()?.codec ?? '',
    'MusicPlayer.Channels': () => audio()?.channels ?? '',
    'MusicPlayer.BitRate': kilobits,
    'MusicPlayer.SampleRate': () => thousands(audio()?.sampleRate),
    'MusicPlayer.BitsPerSample': sampleBits,
    'Hearth.VideoPath': () => (videoPath.value ? core.strings.say(PATH_LABELS[videoPath.value]) : ''),
    'Hearth.DroppedFrames': () => (video() && properties['frame-drop-count'].value) ?? '',
  });
  core.info.booleans.add({
    'Player.Process': ([name = '']) => name.toLowerCase() === 'videohwdecoder' && isHardware(),
    'VideoPlayer.HasSubtitles': () => tracks.lists.sub.value.length > 0,
    'VideoPlayer.SubtitlesEnabled': () => tracks.subtitlesShown.value,
  });
}
