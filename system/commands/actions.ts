/** What a key press means, by its lower-case name in keymap.xml: `select`, `stepforward`, `mute`. */
export interface Action {
  name: string;
  /** The characters of a `text` action, which types into the keyboard dialog. */
  text?: string;
  /** Set when a held key caused it again. */
  repeated?: boolean;
}

/** Returns false when the action does not apply just now, which passes it to the next handler. */
export type ActionHandler = (action: Action) => unknown;

/** Routes actions: first to whatever has the focus on screen, then to the feature that handles them anywhere. */
export class Actions {
  private readonly handlers = new Map<string, ActionHandler[]>();
  private readonly interceptors: ((action: Action) => boolean)[] = [];
  private offerToScreen: (action: Action) => boolean = () => false;

  add(handlers: Record<string, ActionHandler>): void {
    for (const [name, handler] of Object.entries(handlers)) {
      this.handlers.set(name, [...(this.handlers.get(name) ?? []), handler]);
    }
  }

  /** It sees every action before anything else does, and takes one by returning true. */
  intercept(interceptor: (action: Action) => boolean): void {
    this.interceptors.push(interceptor);
  }

  /** Returns whether an interceptor took it. For callers that otherwise do the action's work themselves. */
  divert(action: Action): boolean {
    return this.interceptors.some((intercept) => intercept(action));
  }

  setFirstResponder(responder: (action: Action) => boolean): void {
    this.offerToScreen = responder;
  }

  /** Returns whether anything took the action. */
  perform(action: Action): boolean {
    if (this.divert(action) || this.offerToScreen(action)) return true;
    return this.handlers.get(action.name)?.some((handler) => handler(action) !== false) ?? false;
  }
}
