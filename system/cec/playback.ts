import { computed } from '@preact/signals-core';
import type { Core } from '../core.js';
import type { Reaction } from './settings.js';

const STATES = [
  ['paused', 'Player.Paused'],
  ['forward', 'Player.Forwarding'],
  ['reverse', 'Player.Rewinding'],
  ['playing', 'Player.HasMedia'],
] as const;

/** The player, as any remote reaches it: through infos, actions and built-ins. */
export class Playback {
  readonly state = computed(() => STATES.find(([, info]) => this.holds(info))?.[0] ?? 'stopped');
  /** Set from a pause for the TV's sake until playback does anything else. */
  private interrupted = false;

  constructor(private readonly core: Core) {
    this.state.subscribe((state) => state !== 'paused' && (this.interrupted = false));
  }

  perform(action: string): void {
    this.core.actions.perform({ name: action });
  }

  /** Unlike the action of that name, it never plays on. */
  pause(): void {
    if (this.holds('Slideshow.IsActive') && !this.holds('Slideshow.IsPaused')) this.perform('pause');
    const state = this.state.peek();
    if (state === 'paused' || state === 'stopped') return;
    // From winding it first returns to normal play.
    if (state !== 'playing') void this.control('Play');
    void this.control('Play');
  }

  /** Nobody is watching any more. */
  react(reaction: Reaction, { resumable }: { resumable: boolean }): void {
    if (reaction === 'pause') {
      this.interrupted = resumable && (this.interrupted || this.state.peek() === 'playing');
      this.pause();
    } else if (reaction === 'stop') {
      if (this.holds('Slideshow.IsActive')) this.perform('stop');
      if (this.state.peek() !== 'stopped') void this.control('Stop');
    }
  }

  /** Undoes a resumable pause, and none of the viewer's. */
  resume(): void {
    if (this.interrupted && this.state.peek() === 'paused') void this.control('Play');
    this.interrupted = false;
  }

  private control(command: string): Promise<void> {
    return this.core.builtins.call('PlayerControl', command);
  }

  private holds(info: string): boolean {
    return this.core.info.booleans.compile(info)?.({}) ?? false;
  }
}
