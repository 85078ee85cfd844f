// Moves the focus as the <onup>, <onback> and like tags of a window say.
import type { Call } from '../../system/info/call-syntax.js';
import type { Control, Direction } from '../controls/control.js';

interface Navigable {
  find(id: number): Control | undefined;
  focus(control: Control | undefined): boolean;
  run(calls: Call[]): void;
}

export function inherited(control: Control | undefined, tag: string): Call[] {
  const calls = control?.node.commands(tag)() ?? [];
  return calls.length > 0 || !control ? calls : inherited(control.site.parent, tag);
}

/** Runs the commands of a tag in which a bare number means "focus that control". Says for each whether it worked. */
export function follow(window: Navigable, calls: Call[]): boolean[] {
  return calls.map((call) => {
    if (/^\d+$/.test(call.name)) return window.focus(window.find(Number(call.name)));
    window.run([call]);
    return true;
  });
}

/** A neighbour that cannot take the focus passes the move on in the same direction. */
export function navigate(
  window: Navigable,
  from: Control,
  direction: Direction,
  repeated: boolean,
  visited = new Set<Control>(),
): void {
  for (
    let control: Control | undefined = from;
    control && !visited.has(control);
    control = control.site.parent
  ) {
    visited.add(control);
    const calls = control.node
      .commands(`on${direction}`)()
      .filter(({ name }) => name !== String(control.id));
    if (calls.length > 0) {
      const blocked = calls[follow(window, calls).indexOf(false)];
      const next = blocked && window.find(Number(blocked.name));
      if (next) navigate(window, next, direction, repeated, visited);
      return;
    }
    if (window.focus(control.site.parent?.neighbour?.(control, direction, repeated))) return;
  }
}
