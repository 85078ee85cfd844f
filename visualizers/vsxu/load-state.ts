import type { Knob, Moment, Scene, SceneNeeds } from '../scene.js';
import type { Pass } from './component.js';
import { controlsOf, type Control } from './knobs.js';
import { LIBRARY } from './library.js';
import type { Context, ModuleFactory } from './module.js';
import { readStateFile } from './state-file.js';
import { Wiring } from './wiring.js';

class Graph implements Scene {
  private readonly pass: Pass;
  private readonly wiring: Wiring;
  private readonly controls: Map<string, Control>;
  private seconds = 0;

  constructor({ name, text, ...needs }: SceneNeeds, library: readonly ModuleFactory[]) {
    // It gets its `now` before the first module is made.
    this.pass = { context: needs as Context, frame: 0, outputs: 0, depth: 0, loading: false };
    this.wiring = new Wiring(name, readStateFile(name, text), library, this.pass);
    this.controls = controlsOf(this.wiring.screen);
  }

  draw(moment: Moment): void {
    const { pass, wiring } = this;
    const elapsed = pass.loading ? 0 : moment.elapsed;
    if (pass.frame > 0) this.seconds += elapsed;
    Object.assign(pass.context, { now: { ...moment, elapsed, seconds: this.seconds } });
    Object.assign(pass, { frame: pass.frame + 1, outputs: 0, depth: 0, loading: false });
    wiring.timeline.seek(this.seconds);
    wiring.screen.give('');
    if (pass.loading) pass.context.graphics.clear([0, 0, 0, 1]);
  }

  knobs(): Knob[] {
    return [...this.controls.values()].map((control) => control.read());
  }

  turn(id: string, value: number): void {
    if (Number.isFinite(value)) this.controls.get(id)?.turn(value);
  }
}

export const loadState = (needs: SceneNeeds, library = LIBRARY): Scene => new Graph(needs, library);
