import type { Size } from '../../system/display/screen.js';
import type { Bitmap } from '../../system/graphics/frame.js';
import { messageOf } from '../../system/logging/errors.js';
import { Analyser } from '../audio/analyser.js';
import type { PcmSource } from '../audio/sound.js';
import { Recorder } from '../drawing/recorder.js';
import type { Recording } from '../drawing/recording.js';
import { Textures } from '../drawing/textures.js';
import { plainCover } from '../images/stand-ins.js';
import type { Moment, Track } from '../scene.js';
import { Act, type ActNeeds } from './act.js';
import type { StageEvent } from './messages.js';

const LONGEST_STEP_SECONDS = 0.1;
/** For one that never says it has finished. */
const LONGEST_TRANSITION_SECONDS = 15;

export interface StageNeeds extends Pick<ActNeeds, 'random' | 'entering'> {
  pcm: PcmSource;
  tell(event: StageEvent): void;
}

/** Runs a preset, or a transition between two, and records each frame. */
export class Stage {
  track?: Track;
  private readonly recorder = new Recorder();
  private readonly analyser = new Analyser();
  private readonly textures = new Textures(this.recorder);
  private readonly albumArt = this.textures.image(plainCover());
  private current?: Act;
  private change?: { from: Act; transition: Act; seconds: number };
  /** Counts requests, so that one which was overtaken is dropped. */
  private turn = 0;

  constructor(private readonly needs: StageNeeds) {}

  /** What is on stage goes on until the preset has loaded. It never rejects: a failure is an event. */
  async show(path: string, transitionPath?: string): Promise<void> {
    const turn = ++this.turn;
    const next = await this.load(path);
    const transition = next && this.current && transitionPath ? await this.load(transitionPath) : undefined;
    if (!next || turn !== this.turn) {
      for (const act of [next, transition]) act?.end();
      return;
    }
    this.endChange();
    if (transition && this.current) this.change = { from: this.current, transition, seconds: 0 };
    else for (const act of [this.current, transition]) act?.end();
    this.current = next;
    this.needs.tell({ kind: 'shown', path, knobs: next.scene.knobs?.() ?? [] });
  }

  setAlbumArt(bitmap: Bitmap | undefined): void {
    this.textures.update(this.albumArt, bitmap ?? plainCover());
  }

  turnKnob(id: string, value: number): void {
    this.current?.scene.turn?.(id, value);
  }

  /** Resolves once every file that the acts have asked for has arrived. */
  async settled(): Promise<void> {
    for (const act of [this.current, this.change?.from, this.change?.transition]) await act?.settled();
  }

  record(size: Size, passed: number): Recording {
    const elapsed = Math.min(passed, LONGEST_STEP_SECONDS);
    const moment = {
      elapsed,
      sound: this.analyser.analyse(this.needs.pcm, elapsed),
      albumArt: this.albumArt,
      track: this.track,
    };
    this.recorder.size = size;
    if (this.change?.transition.scene.finished) this.endChange();
    if (this.current && !this.draws(this.current, moment)) {
      this.current.end();
      this.current = this.change?.from;
      this.change?.transition.end();
      this.change = undefined;
    }
    const { current, change } = this;
    if (current && change && !this.drawsChange(change, current, moment)) this.endChange();
    return this.recorder.finish((this.change?.transition ?? current)?.graphics.picture.id);
  }

  private drawsChange(
    change: NonNullable<Stage['change']>,
    to: Act,
    moment: Omit<Moment, 'seconds'>,
  ): boolean {
    const { from, transition } = change;
    change.seconds += moment.elapsed;
    return (
      change.seconds < LONGEST_TRANSITION_SECONDS &&
      this.draws(from, moment) &&
      this.draws(transition, { ...moment, from: from.graphics.picture, to: to.graphics.picture })
    );
  }

  private draws(act: Act, moment: Omit<Moment, 'seconds'>): boolean {
    try {
      act.draw(moment);
      return true;
    } catch (error) {
      this.needs.tell({ kind: 'failed', path: act.path, text: messageOf(error) });
      return false;
    }
  }

  private async load(path: string): Promise<Act | undefined> {
    const { random, entering } = this.needs;
    const warn = (file: string, text: string) => this.needs.tell({ kind: 'warning', path: file, text });
    try {
      return await Act.load(path, { recorder: this.recorder, random, warn, entering });
    } catch (error) {
      this.needs.tell({ kind: 'failed', path, text: messageOf(error) });
      return undefined;
    }
  }

  private endChange(): void {
    this.change?.from.end();
    this.change?.transition.end();
    this.change = undefined;
  }
}
