import { effect } from '@preact/signals-core';
import type { Formatted } from '../../../system/info/registry.js';
import { messageOf } from '../../../system/logging/errors.js';
import { unprotected } from '../../skin/formatting.js';
import type { Live, SkinNode } from '../../skin/node.js';
import type { ControlHost } from '../control.js';
import type { ItemList, ListItem } from '../list-item.js';

function staticItem(node: SkinNode, host: ControlHost): ListItem {
  const formatted = (tag: string): Live<Formatted> => {
    const label = node.child(tag)?.formatted() ?? (() => '');
    return () => ({ markup: label(), text: unprotected(label()) });
  };
  const [label, label2] = [formatted('label'), formatted('label2')];
  const icon = node.expand(node.text('thumb') ?? node.text('icon') ?? '');
  const properties = node
    .children('property')
    .map(
      (property) =>
        [
          property.element.attributes.name?.toLowerCase() ?? '',
          property.expand(property.element.text),
        ] as const,
    );
  return {
    id: Number(node.element.attributes.id) || undefined,
    get label() {
      return label();
    },
    get label2() {
      return label2();
    },
    get icon() {
      return icon();
    },
    get properties() {
      return Object.fromEntries(properties.map(([name, value]) => [name, value()]));
    },
    activate: () => host.run(node.commands('onclick')()),
  };
}

/** Keeps a list filled from its `<content>` tag until the returned function is called. */
export function followContent(
  content: SkinNode,
  host: ControlHost,
  fill: (items: ItemList) => void,
): () => void {
  const entries = content
    .children('item')
    .map((node) => ({ item: staticItem(node, host), shown: node.condition('visible') }));
  if (entries.length > 0)
    return effect(() => fill(entries.filter(({ shown }) => shown()).map(({ item }) => item)));

  return followPath(content, host, content.element.attributes, fill);
}

/** As `followContent`, for any tag that holds a path. */
export function followPath(
  content: SkinNode,
  host: ControlHost,
  attributes: Record<string, string>,
  fill: (items: ItemList) => void,
): () => void {
  const path = content.expand(content.element.text);
  return effect(() => {
    let outdated = false;
    void host.content
      .load(path(), attributes)
      .catch((error: unknown) => {
        content.skin.report(messageOf(error), content.element);
        return [];
      })
      .then((items) => {
        if (!outdated) fill(items);
      });
    return () => void (outdated = true);
  });
}
