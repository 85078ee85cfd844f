import { signal } from '@preact/signals-core';
import { InputError } from '../../system/logging/errors.js';
import { SkinNode, type Live } from '../skin/node.js';
import type { Skin } from '../skin/skin.js';
import { WindowProperties } from './properties.js';
import { Window, type WindowServices, type WindowSpec } from './window.js';

/** Skins write a window's id with or without this. */
const ID_BASE = 10000;

function customWindowsOf(skin: Skin): WindowSpec[] {
  return skin.customWindowFiles.flatMap((file) => {
    const root = skin.window(file);
    const node = root && new SkinNode(root, skin, {});
    const id = Number(root?.attributes.id ?? node?.text('id'));
    if (!node || !id) return [];
    const dialog = (root.attributes.type ?? node.text('type'))?.toLowerCase() === 'dialog';
    const kind = dialog ? (node.child('visible') ? 'overlay' : 'dialog') : undefined;
    return [{ id: ID_BASE + id, name: `window${id}`, file, title: '', kind }];
  });
}

/** The windows that exist, and the skins that they are built from. */
export class WindowCatalogue {
  /** The chosen skin comes first. A window that it lacks is taken from the next. */
  readonly skins = signal<readonly Skin[]>([]);
  readonly properties = new WindowProperties();
  private declared: WindowSpec[] = [];
  private custom: WindowSpec[] = [];

  constructor(readonly services: WindowServices) {}

  get specs(): WindowSpec[] {
    return [...this.declared, ...this.custom];
  }

  add(...specs: WindowSpec[]): void {
    this.declared.push(...specs);
  }

  remove(spec: WindowSpec): void {
    this.declared = this.declared.filter((other) => other !== spec);
  }

  useSkins(skins: Skin[]): void {
    this.skins.value = skins;
    this.custom = skins.flatMap(customWindowsOf);
  }

  /** By name, id or file name, in any letter case. */
  find(reference: string): WindowSpec | undefined {
    const wanted = reference.trim().toLowerCase();
    const id = Number(wanted.replace(/^window/, ''));
    return this.specs.find(
      (spec) =>
        [spec.name, ...(spec.aliases ?? []), spec.file.toLowerCase()].includes(wanted) ||
        spec.id === (id < ID_BASE ? id + ID_BASE : id),
    );
  }

  named(reference: string): WindowSpec {
    const spec = this.find(reference);
    if (!spec) throw new InputError(`there is no window named ${reference}`);
    return spec;
  }

  build(spec: WindowSpec): Window {
    if (spec.built) return spec.built();
    const { skin, element } = this.rootOf(spec);
    const window = new Window(spec, skin, element, this.services);
    window.behaviour = spec.behaviour?.(window) ?? {};
    return window;
  }

  visibilityOf(spec: WindowSpec): Live<boolean> | undefined {
    if (spec.built) return undefined;
    const root = this.rootOf(spec);
    return root.child('visible') && root.condition('visible');
  }

  private rootOf({ file }: WindowSpec): SkinNode {
    for (const skin of this.skins.peek()) {
      const root = skin.window(file);
      if (root) return new SkinNode(root, skin, {});
    }
    throw new InputError(`the skin has no ${file}`);
  }
}
