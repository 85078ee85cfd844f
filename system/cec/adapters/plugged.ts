import { lstatSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { signal } from '@preact/signals-core';
import { messageOf } from '../../logging/errors.js';
import type { Log } from '../../logging/log.js';
import type { Adapter } from './adapter.js';
import { findNodes, mayBeAdapter, namedNode, type AdapterNode } from './find-nodes.js';
import { NodeWatch } from './node-watch.js';

/** A new port may be busy for a while: ModemManager tries each for a modem. */
const RETRY_DELAYS_MS = [1000, 2000, 5000, 10_000, 20_000, 30_000];

interface Slot {
  stamp: string;
  failures: number;
  adapter?: Adapter;
  opening?: Promise<void>;
  retry?: NodeJS.Timeout;
}

/** Differs once the node has been made anew or udev has set its permissions. Empty when it is gone. */
function stampOf(path: string): string {
  try {
    return [lstatSync(path), statSync(path)].map(({ ino, ctimeMs }) => `${ino} ${ctimeMs}`).join(' ');
  } catch {
    return '';
  }
}

async function openAdapter({ kind, path }: AdapterNode): Promise<Adapter | undefined> {
  if (!statSync(path).isCharacterDevice()) throw new Error('it is no device');
  if (kind === 'kernel') return (await import('./kernel/kernel-adapter.js')).KernelAdapter.open(path);
  return (await import('./pulse-eight/usb-adapter.js')).UsbAdapter.open(path);
}

/** Keeps every adapter open for as long as it is plugged in, or only the one that is named. */
export class PluggedAdapters {
  readonly all = signal<readonly Adapter[]>([]);
  private readonly slots = new Map<string, Slot>();
  private readonly watch: NodeWatch;
  private stopped = false;

  constructor(
    private readonly named: string | undefined,
    private readonly log: Log,
  ) {
    const matters = named ? (name: string) => name === basename(named) : mayBeAdapter;
    this.watch = new NodeWatch(named ? dirname(named) : '/dev', matters, () => this.scan(), log);
    this.scan();
    if (named && this.slots.size === 0) log.warn(`the CEC adapter ${named} is not there; waiting for it`);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.watch.stop();
    await Promise.all([...this.slots].map(([path, slot]) => this.empty(path, slot)));
  }

  private scan(): void {
    if (this.stopped) return;
    const nodes = this.named ? namedNode(this.named) : findNodes();
    for (const [path, slot] of this.slots) {
      const gone = !nodes.some((node) => node.path === path);
      // One that is open reports its own loss, and a change of its permissions does not matter.
      const replaced = !slot.adapter && !slot.opening && slot.stamp !== stampOf(path);
      if (gone || replaced) void this.empty(path, slot);
    }
    for (const node of nodes.filter(({ path }) => !this.slots.has(path))) {
      const slot = { stamp: stampOf(node.path), failures: 0 };
      this.slots.set(node.path, slot);
      this.fill(node, slot);
    }
  }

  private fill(node: AdapterNode, slot: Slot): void {
    const wanted = () => this.slots.get(node.path) === slot;
    slot.opening = openAdapter(node)
      .then(
        async (adapter) => {
          if (!adapter) this.log.info(`${node.path} is an HDMI input, and is left alone`);
          else if (wanted()) this.keep(node, slot, adapter);
          else await adapter.close();
        },
        (error: unknown) => {
          if (wanted()) this.retry(node, slot, messageOf(error));
        },
      )
      .finally(() => {
        slot.opening = undefined;
        this.scan();
      });
  }

  private keep(node: AdapterNode, slot: Slot, adapter: Adapter): void {
    Object.assign(slot, { adapter, failures: 0 });
    adapter.lost.on(() => {
      if (slot.adapter !== adapter) return;
      void this.takeOut(slot);
      this.retry(node, slot, 'it was unplugged or has stopped answering');
      this.scan();
    });
    this.all.value = [...this.all.peek(), adapter];
  }

  private retry(node: AdapterNode, slot: Slot, cause: string): void {
    if (slot.failures === 0) this.log.warn(`the CEC adapter ${node.path} cannot be used: ${cause}`);
    const delay = RETRY_DELAYS_MS[slot.failures++];
    if (delay !== undefined) slot.retry = setTimeout(() => this.fill(node, slot), delay);
  }

  private async takeOut(slot: Slot): Promise<void> {
    const { adapter } = slot;
    slot.adapter = undefined;
    if (adapter) this.all.value = this.all.peek().filter((other) => other !== adapter);
    await adapter?.close();
  }

  private empty(path: string, slot: Slot): Promise<void> {
    this.slots.delete(path);
    clearTimeout(slot.retry);
    return this.takeOut(slot);
  }
}
