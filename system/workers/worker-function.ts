/** Names an export of a module without loading it, so that it can be sent to another thread. */
export interface WorkerFunction<F = unknown> {
  readonly module: string;
  readonly name: string;
  /** Carries the TypeScript type, and is never set. */
  readonly signature?: F;
}

/** `M` is `typeof import(...)` of the module at `url`. */
export function workerModule<M>(url: URL): <K extends keyof M & string>(name: K) => WorkerFunction<M[K]> {
  return (name) => ({ module: url.href, name });
}

type Exports = Record<string, ((...args: unknown[]) => unknown) | undefined>;

const loaded = new Map<string, Exports>();

export async function load({ module, name }: WorkerFunction): Promise<(...args: unknown[]) => unknown> {
  if (!loaded.has(module)) loaded.set(module, (await import(module)) as Exports);
  const target = loaded.get(module)?.[name];
  if (!target) throw new Error(`${module} exports no ${name}`);
  return target;
}

/** Loads the function on this thread and calls it. */
export async function invoke(target: WorkerFunction, args: unknown[]): Promise<unknown> {
  return (await load(target))(...args);
}

export interface Request {
  id: number;
  target: WorkerFunction;
  args: unknown[];
}

/** Cloning an error drops its class and its code, so these travel beside it. */
export interface Reply {
  id: number;
  value?: unknown;
  failure?: { message: string; stack?: string; code?: string; input: boolean };
}
