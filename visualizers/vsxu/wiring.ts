// Makes the components of a state file, and sets and connects their parameters.
import { InputError } from '../../system/logging/errors.js';
import { Component, type Pass } from './component.js';
import type { ModuleFactory } from './module.js';
import { screen } from './modules/render/screen.js';
import { parseValue } from './parse-value.js';
import { parseSequence } from './sequence.js';
import type { Parameter } from './spec.js';
import type { Address, StateFile } from './state-file.js';
import { Timeline } from './timeline.js';

const SCREEN = 'screen0';
const SHADER_SOURCE = /^(vertex|fragment)_program$/;
const MAX_NAMED = { missing: 50, ignored: 5, letters: 120 };

const kindOf = ({ type }: Parameter) => (type === 'resource' ? 'string' : type);

function listed(items: string[], most: number): string {
  const rest = items.length > most ? [`and ${items.length - most} more`] : [];
  return [...items.slice(0, most).map((item) => item.slice(0, MAX_NAMED.letters)), ...rest].join(', ');
}

export class Wiring {
  readonly screen: Component;
  readonly timeline = new Timeline();
  private readonly components = new Map<string, Component>();
  /** States outlive the parameters of their modules, so these only get a warning. */
  private readonly ignored: string[] = [];

  constructor(
    private readonly name: string,
    file: StateFile,
    library: readonly ModuleFactory[],
    private readonly pass: Pass,
  ) {
    this.screen = new Component(SCREEN, screen, pass);
    this.components.set(SCREEN, this.screen);
    this.create(file.components, library);
    for (const setting of file.settings) this.set(setting);
    for (const connection of file.connections) this.connect(connection);
    for (const sequence of file.sequences) this.sequence(sequence);
    for (const { text } of file.masterChannels) this.timeline.addMasterChannel(text);
    for (const { line, command } of file.unknown) this.ignore(line, `${command} is no command`);
    this.warnOfCode(file);
    if (this.ignored.length > 0) this.warn(`ignored ${listed(this.ignored, MAX_NAMED.ignored)}`);
    if (this.screen.sources.size === 0) this.warn('nothing is connected to its screen');
  }

  private create(components: StateFile['components'], library: readonly ModuleFactory[]): void {
    const namesOf = ({ identifier, oldNames = [] }: ModuleFactory) => [identifier, ...oldNames];
    const factories = new Map(
      library.flatMap((factory) => namesOf(factory).map((name) => [name.toLowerCase(), factory])),
    );
    const missing = new Map<string, string>();
    for (const { line, identifier, name } of components) {
      if (name === SCREEN && identifier === screen.identifier) continue;
      if (this.components.has(name))
        throw new InputError(`${this.name}:${line}: there already is a component called ${name}`);
      const factory = factories.get(identifier.toLowerCase());
      if (factory) this.components.set(name, new Component(name, factory, this.pass));
      else if (!missing.has(identifier)) missing.set(identifier, `${identifier} (line ${line})`);
    }
    if (missing.size === 0) return;
    const names = listed([...missing.values()], MAX_NAMED.missing);
    throw new InputError(`${this.name}: Hearth lacks the module${missing.size > 1 ? 's' : ''} ${names}`);
  }

  private find(address: Address, side: 'inputs' | 'outputs', line: number) {
    const component = this.components.get(address.component);
    const parameter = component?.[side].get(address.parameter);
    if (component && parameter) return { component, parameter };
    const lack = component ? `has no ${side.slice(0, -1)} ${address.parameter}` : 'is no component';
    this.ignore(line, `${address.component} ${lack}`);
    return undefined;
  }

  private set(setting: StateFile['settings'][number]): void {
    if (SHADER_SOURCE.test(setting.parameter)) return;
    const found = this.find(setting, 'inputs', setting.line);
    if (!found) return;
    const { component, parameter } = found;
    const value = parseValue(parameter, setting.text, component.input[parameter.name]);
    if (value === undefined) {
      this.ignore(setting.line, `${parameter.name} cannot be "${setting.text}"`);
      return;
    }
    component.input[parameter.name] = value;
    component.written.add(parameter.name);
  }

  private connect({ line, ...ends }: StateFile['connections'][number]): void {
    const to = this.find(ends.to, 'inputs', line);
    const from = to && this.find(ends.from, 'outputs', line);
    if (!to || !from) return;
    const { name, type, connectable } = to.parameter;
    if (!connectable) this.ignore(line, `${name} takes no connection`);
    else if (kindOf(to.parameter) !== kindOf(from.parameter))
      this.ignore(line, `${name} takes ${type}, not ${from.parameter.type}`);
    else to.component.connect(to.parameter, { component: from.component, output: from.parameter.name });
  }

  private sequence(entry: StateFile['sequences'][number]): void {
    const found = this.find(entry, 'inputs', entry.line);
    const sequence = parseSequence(entry.text);
    if (!sequence) this.ignore(entry.line, 'its sequence cannot be read');
    if (!found || !sequence) return;
    this.timeline.add({ ...found, sequence }, entry.pool);
    found.component.sequenced.add(found.parameter.name);
  }

  private warnOfCode({ settings, scripts }: StateFile): void {
    const shaders = settings.filter(({ parameter, text }) => SHADER_SOURCE.test(parameter) && text !== '');
    const owners = listed([...new Set(shaders.map(({ component }) => component))], MAX_NAMED.ignored);
    if (owners)
      this.warn(`a state's own GLSL is never run, so Hearth's shading stands in for that of ${owners}`);
    if (scripts.length > 0)
      this.warn(`a state's scripts are never run (line ${listed(scripts.map(String), MAX_NAMED.ignored)})`);
  }

  private ignore(line: number, reason: string): void {
    this.ignored.push(`line ${line} (${reason})`);
  }

  private warn(text: string): void {
    this.pass.context.warn(text);
  }
}
