import { mkdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Notices } from '../events/notices.js';
import { Topic } from '../events/topic.js';
import { profileFolder, type Home } from '../files/locations.js';
import { InputError } from '../logging/errors.js';
import type { Log } from '../logging/log.js';
import { array, integer, object, optional, string, type Infer } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';
import { isPin, opens, pauseAfter, sealPin, StoredPin } from './pin.js';

/** The profile that a home has from the start. Its files lie in `userdata/` itself. */
export const MASTER = 0;

const Id = integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
const Profile = object({ id: Id, name: string(), pin: optional(StoredPin) });
const Register = object({ current: Id, profiles: array(Profile) });
const FORMAT = { version: 1, schema: Register };

/** The master's name is empty until it is renamed. */
export type Profile = Infer<typeof Profile>;
type Register = Infer<typeof Register>;

const FIRST_MASTER: Profile = { id: MASTER, name: '' };

/** What a feature that keeps something for each profile has to do. A failure calls the change off. */
export interface ProfileHooks {
  adding?(id: number): unknown;
  /** The profile before it is still the current one. */
  loading?(id: number): unknown;
  removing?(id: number): unknown;
}

/** Who uses the box. Each change resolves once it is on disk. Asking for a PIN first is the caller's job. */
export class Profiles {
  readonly all: ReadonlySignal<readonly Profile[]>;
  readonly currentId: ReadonlySignal<number>;
  /** The box has started in a profile with a PIN, and no profile was loaded since. */
  readonly awaitsPin: Signal<boolean>;
  /** Another profile has become the current one. */
  readonly switched = new Topic();
  private readonly file: JsonFile<Register>;
  private readonly register: Signal<Register>;
  private readonly hooks: ProfileHooks[] = [];
  /** On the process's clock, as a Pi has no other. After a restart, a pause begins anew. */
  private readonly lastWrongAt = new Map<number, number>();
  private lastTask: Promise<unknown> = Promise.resolve();

  constructor(private readonly needs: { home: Home; log: Log; notices: Notices }) {
    this.file = new JsonFile(join(needs.home.userdata, 'profiles.json'), FORMAT, needs);
    const { current = MASTER, profiles = [] } = this.file.read() ?? {};
    if (!profiles.some(({ id }) => id === MASTER)) profiles.unshift(FIRST_MASTER);
    this.register = signal({ current, profiles });
    this.all = computed(() => this.register.value.profiles);
    this.currentId = computed(() => this.find(this.register.value.current)?.id ?? MASTER);
    this.awaitsPin = signal(this.current.pin !== undefined);
  }

  get current(): Profile {
    return this.find(this.currentId.value) ?? FIRST_MASTER;
  }

  get master(): Profile {
    return this.find(MASTER) ?? FIRST_MASTER;
  }

  find(id: number): Profile | undefined {
    return this.all.value.find((profile) => profile.id === id);
  }

  /** The folder exists. */
  folderOf(id: number): string {
    const folder = profileFolder(this.needs.home, id);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  }

  follow(hooks: ProfileHooks): void {
    this.hooks.push(hooks);
  }

  add(name: string): Promise<void> {
    return this.inTurn(async () => {
      // No id comes twice, even when this list was lost, so nobody inherits what another profile has left.
      const id = Math.max(Date.now(), ...this.all.peek().map((profile) => profile.id + 1));
      await this.runHooks('adding', id);
      await this.save({ profiles: [...this.all.peek(), { id, name }] });
    });
  }

  rename(id: number, name: string): Promise<void> {
    return this.inTurn(() => this.change(id, { name }));
  }

  /** Without a PIN, it unlocks the profile. */
  setPin(id: number, pin: string | undefined): Promise<void> {
    return this.inTurn(async () => {
      if (pin !== undefined && !isPin(pin)) throw new InputError('a PIN has 4 to 12 digits');
      await this.change(id, { pin: pin === undefined ? undefined : await sealPin(pin) });
    });
  }

  remove(id: number): Promise<void> {
    return this.inTurn(async () => {
      if (id === MASTER || id === this.currentId.peek())
        throw new InputError('neither the master profile nor the one in use can be deleted');
      await this.runHooks('removing', id);
      // The files go first: after a power cut in between, the profile is still there to be deleted again.
      await rm(profileFolder(this.needs.home, id), { recursive: true, force: true });
      await this.save({ profiles: this.all.peek().filter((profile) => profile.id !== id) });
    });
  }

  load(id: number): Promise<void> {
    return this.inTurn(async () => {
      if (!this.find(id)) throw new InputError('that profile was deleted');
      const isOther = id !== this.currentId.peek();
      if (isOther) {
        await this.runHooks('loading', id);
        await this.save({ current: id });
      }
      batch(() => {
        this.awaitsPin.value = false;
        if (isOther) this.switched.emit();
      });
    });
  }

  /** How long it takes until the profile's PIN can be tried again. */
  pauseMs(id: number): number {
    const pause = pauseAfter(this.find(id)?.pin?.wrongGuesses ?? 0);
    return Math.max(0, (this.lastWrongAt.get(id) ?? 0) + pause - performance.now());
  }

  /** Takes the PIN's `digestOf`. During a pause even the right one is refused. */
  admits(id: number, digest: string): Promise<boolean> {
    return this.inTurn(async () => {
      const pin = this.find(id)?.pin;
      if (!pin) return true;
      if (this.pauseMs(id) > 0) return false;
      const isRight = await opens(pin, digest);
      if (!isRight) this.lastWrongAt.set(id, performance.now());
      const wrongGuesses = isRight ? 0 : pin.wrongGuesses + 1;
      if (wrongGuesses !== pin.wrongGuesses) await this.change(id, { pin: { ...pin, wrongGuesses } });
      return isRight;
    });
  }

  private async runHooks(name: keyof ProfileHooks, id: number): Promise<void> {
    for (const hooks of this.hooks) await hooks[name]?.(id);
  }

  /** Guesses that arrive together are counted one by one, and no profile is deleted while it loads. */
  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const done = this.lastTask.then(task);
    this.lastTask = done.catch(() => undefined);
    return done;
  }

  private change(id: number, changes: Partial<Profile>): Promise<void> {
    const profiles = this.all.peek().map((old) => (old.id === id ? { ...old, ...changes } : old));
    return this.save({ profiles });
  }

  private save(changes: Partial<Register>): Promise<void> {
    return this.file.write(
      () => ({ ...this.register.peek(), ...changes }),
      (register) => (this.register.value = register),
    );
  }
}
