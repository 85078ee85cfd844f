// Which parameters the viewer can turn, and how far.
import { clamp } from '../../system/graphics/geometry.js';
import type { Knob } from '../scene.js';
import type { Component } from './component.js';
import type { Parameter } from './spec.js';

/** A state that has limiters in a macro of this name offers those alone. */
const CHOSEN = { prefix: 'knobs.', module: 'maths;limiters;float_clamp' };
const MAX_KNOBS = 300;
const STEPS = 50;
/** What changes nothing that the viewer would see, or only breaks the picture. */
const TECHNICAL =
  /clipping|filter|mipmap|gamma|time_source|drive_type|light_id|texture_size|float_texture|multisample|support_feedback|quality|matrix|upvector|^parameter$/;
/** Worth turning even where the state leaves them as they are. */
const TELLING = /^(freq|amp|multiplier|distance|speed)$/;
const PARTS: Partial<Record<Parameter['type'], readonly string[]>> = {
  float: [''],
  enum: [''],
  float3: ['x', 'y', 'z'],
  float4: ['red', 'green', 'blue', 'alpha'],
};
const WORDS = new Map(
  Object.entries({ freq: 'frequency', amp: 'amplitude', ofs: 'offset', osc: 'wave', fov: 'field of view' }),
);

export interface Control {
  read(): Knob;
  turn(value: number): void;
}

function readable(name: string): string {
  const words = name.replace(/([a-z]{2})(\d)/g, '$1 $2').split(/[_\s]+/);
  const text = words.map((word) => WORDS.get(word) ?? word.toLowerCase()).join(' ');
  return (text.charAt(0).toUpperCase() + text.slice(1)).trim();
}

/** The least of 1, 2 and 5 times a power of ten that is no less. */
function roundedUp(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return ([1, 2, 5].find((factor) => factor * power >= size) ?? 10) * power;
}

function rangeOf({ type, choices, minimum, maximum }: Parameter, value: number): [number, number] {
  if (type === 'enum') return [0, choices.length - 1];
  if (type === 'float4') return [Math.min(0, value), Math.max(1, value)];
  // VSXu's editor saves a zero as a few millionths.
  const isZero = Math.abs(value) < 1e-4;
  const reach = isZero ? 1 : roundedUp(2 * Math.abs(value));
  const signed = isZero || value < 0 || type === 'float3';
  const low = Math.max(minimum ?? -Infinity, signed ? -reach : 0);
  return [Math.min(value, low), Math.max(value, Math.min(maximum ?? Infinity, reach))];
}

function controlOf(
  component: Component,
  parameter: Parameter,
  part: number,
  given: Partial<Knob> = {},
): Control {
  const { input } = component;
  const { name, type, choices } = parameter;
  const isEnum = type === 'enum';
  const get = (): number =>
    isEnum ? choices.indexOf(input[name] as string) : ([input[name]].flat()[part] as number);
  const partName = PARTS[type]?.[part] ?? '';
  const [low, high] = rangeOf(parameter, get());
  const { minimum = low, maximum = high } = given;
  const knob = {
    id: [component.name, name, partName].filter(Boolean).join('/'),
    group: component.name.split('.').map(readable).join(' / '),
    label: readable(`${name} ${partName}`),
    step: isEnum ? 1 : roundedUp((maximum - minimum) / STEPS || 1),
    ...(isEnum && { choices: choices.map(readable) }),
    ...given,
    minimum,
    maximum,
  };
  return {
    read: () => ({ ...knob, value: get() }),
    turn(wanted) {
      const value = clamp(wanted, minimum, maximum);
      if (isEnum) input[name] = choices[Math.round(value)];
      else input[name] = type === 'float' ? value : (input[name] as number[]).with(part, value);
    },
  };
}

function chosenControls(component: Component): Control[] {
  const { name, factory, input, inputs } = component;
  const parameter = inputs.get('value');
  if (!name.startsWith(CHOSEN.prefix) || factory.identifier !== CHOSEN.module || !parameter) return [];
  const [label = '', group = ''] = name.split('.').reverse().map(readable);
  const ends = [input.low, input.high] as number[];
  return [
    controlOf(component, parameter, 0, {
      group,
      label,
      minimum: Math.min(...ends),
      maximum: Math.max(...ends),
    }),
  ];
}

function foundControls(component: Component): Control[] {
  const { inputs, sources, written, sequenced } = component;
  return [...inputs.values()]
    .filter(({ name }) => !sources.has(name) && !sequenced.has(name) && !TECHNICAL.test(name))
    .filter(({ name }) => written.has(name) || TELLING.test(name))
    .flatMap(
      (parameter) => PARTS[parameter.type]?.map((_, part) => controlOf(component, parameter, part)) ?? [],
    );
}

/** By their ids, from the screen backwards. */
export function controlsOf(screen: Component): Map<string, Control> {
  const reached = new Set([screen]);
  for (const { sources } of reached)
    for (const { component } of [...sources.values()].flat()) reached.add(component);
  const chosen = [...reached].sort((a, b) => a.name.localeCompare(b.name)).flatMap(chosenControls);
  const controls = chosen.length > 0 ? chosen : [...reached].flatMap(foundControls);
  return new Map(controls.slice(0, MAX_KNOBS).map((control) => [control.read().id, control]));
}
