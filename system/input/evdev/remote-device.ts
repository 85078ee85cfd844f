import { DEFAULT_TIMEOUT_MS, IR_TIMEOUT_MS, type CodeEvent } from '../presses.js';
import type { DeviceKind } from './device-kind.js';
import type { DeviceReport } from './event-device.js';
import { kernelNameOf } from './kernel-names.js';

/** What HID makes of a button that it has no name for. */
const KEY_UNKNOWN = 240;
/** Frames of an unmapped code that lie closer than this are one press. */
const FRAME_GAP_MS = 160;

const TIMEOUTS = { receiver: IR_TIMEOUT_MS, cec: DEFAULT_TIMEOUT_MS, remote: Infinity };

type Code = Pick<CodeEvent, 'code' | 'scancode'>;

/**
 * Turns the reports of a remote's input device into presses. rc-core sends a scancode for every frame that it
 * hears, and a key too if its table has one. Its release comes late, so the frames tell how long a button is held.
 */
export class RemoteDevice {
  private readonly keysDown = new Map<number, Code>();
  private lastFrame: (Code & { timeMs: number; hasKey: boolean }) | undefined;

  /** `takes` may leave a key to the keyboard. */
  constructor(
    private readonly kind: Exclude<DeviceKind, 'keyboard'>,
    private readonly sender: string,
    private readonly report: (event: CodeEvent) => void,
    private readonly takes: (key: number, event: CodeEvent) => boolean,
  ) {}

  /** Returns the keys that are not a remote's. */
  read({ keys, scancode: number, timeMs }: DeviceReport): DeviceReport['keys'] {
    const scancode = number === undefined ? undefined : `0x${number.toString(16)}`;
    const others = keys.filter(({ code, pressed }) =>
      pressed ? !this.press(code, scancode, timeMs) : !this.release(code),
    );
    if (this.kind !== 'remote' && scancode !== undefined && !keys.some(({ pressed }) => pressed))
      this.frame(scancode, timeMs);
    return others;
  }

  releaseAll(): void {
    for (const key of [...this.keysDown.keys()]) this.release(key);
  }

  private press(key: number, scancode: string | undefined, timeMs: number): boolean {
    const code = { code: key === KEY_UNKNOWN && scancode ? scancode : kernelNameOf(key), scancode };
    const event = this.eventOf(code, 'down');
    if (!this.takes(key, event)) return false;
    this.keysDown.set(key, code);
    this.lastFrame = { ...code, timeMs, hasKey: true };
    this.report(event);
    return true;
  }

  private release(key: number): boolean {
    const code = this.keysDown.get(key);
    this.keysDown.delete(key);
    if (code) this.report(this.eventOf(code, 'up'));
    return code !== undefined;
  }

  private frame(scancode: string, timeMs: number): void {
    const last = this.lastFrame?.scancode === scancode ? this.lastFrame : undefined;
    const gapMs = this.kind === 'cec' ? DEFAULT_TIMEOUT_MS : FRAME_GAP_MS;
    const repeats = last !== undefined && (last.hasKey || Math.abs(timeMs - last.timeMs) < gapMs);
    this.lastFrame = repeats ? { ...last, timeMs } : { code: scancode, scancode, timeMs, hasKey: false };
    this.report(this.eventOf(this.lastFrame, repeats ? 'repeat' : 'down'));
  }

  private eventOf({ code, scancode }: Code, phase: CodeEvent['phase']): CodeEvent {
    return { source: 'evdev', sender: this.sender, code, scancode, phase, timeoutMs: TIMEOUTS[this.kind] };
  }
}
