import type { InfoScope } from '../../system/info/registry.js';
import { Container } from '../controls/containers/container.js';
import type { Control } from '../controls/control.js';
import { Edit } from '../controls/edit.js';
import { Window } from './window.js';

const secrets = new WeakMap<Control, boolean>();

function showsSecret(control: Control): boolean {
  const { skin, element } = control.node;
  const secret = secrets.get(control) ?? skin.expressions.namesSecret(element);
  secrets.set(control, secret);
  return secret;
}

/**
 * Whether an info may give a control's text or items. An add-on reads its own windows, and of the box's only the
 * lists of media. Nobody outside the box's windows reads a control that shows its password.
 */
export function mayRead(control: Control, { trusted, addon }: InfoScope): boolean {
  const { host } = control.site;
  if (trusted || !(host instanceof Window)) return true;
  if (control instanceof Edit && control.secret && !control.hidden.value && addon !== undefined) return false;
  const { spec, behaviour } = host;
  if (addon !== undefined && spec.owner !== undefined) return spec.owner === addon;
  if (spec.owner !== undefined) return true;
  if (showsSecret(control)) return false;
  if (addon === undefined) return true;
  return (
    behaviour.folder !== undefined ||
    (control instanceof Container && (!spec.kind || behaviour.item !== undefined))
  );
}
