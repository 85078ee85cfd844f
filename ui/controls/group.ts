import { signal } from '@preact/signals-core';
import type { Canvas } from '../../system/graphics/canvas.js';
import { translation } from '../../system/graphics/geometry.js';
import type { SkinNode } from '../skin/node.js';
import { Control } from './control.js';

export class Group extends Control {
  readonly children = signal<readonly Control[]>([]);
  protected lastFocused?: Control;

  /** Builds controls as children of this group, without adding them yet. */
  build(nodes: SkinNode[]): Control[] {
    const site = { ...this.site, parent: this, size: this.rect };
    return nodes.flatMap((node) => site.build(node, site) ?? []);
  }

  override family(): Control[] {
    return [this, ...this.children.value.flatMap((child) => child.family())];
  }

  override focusTarget(): Control | undefined {
    const preference = this.node.child('defaultcontrol');
    const preferred =
      preference &&
      this.family()
        .slice(1)
        .find(({ id }) => id === Number(preference.element.text));
    const remembered = this.children.value.find((child) => child === this.lastFocused);
    const always = preference?.element.attributes.always === 'true';
    for (const candidate of [always ? preferred : remembered, preferred, ...this.children.value]) {
      const target = candidate?.focusTarget();
      if (target) return target;
    }
    return undefined;
  }

  override childFocused(child: Control): void {
    this.lastFocused = child;
  }

  protected paint(canvas: Canvas): void {
    canvas.within({ matrix: translation(this.rect.x, this.rect.y) }, () => {
      for (const child of this.children.value) child.draw(canvas);
    });
  }
}
