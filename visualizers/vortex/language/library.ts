// How the program declares what scripts may reach. They reach nothing else.

/** The checker sees to it that the arguments are what the signature says. */
export type Native = (...args: never[]) => unknown;

/** By signature, such as `float Sin(float)`. */
export type Natives = Record<string, Native>;

export interface HostObject {
  /** Is called once the script can no longer reach it. */
  release?(): void;
}

export interface HostProperty {
  type: string;
  /** Of an object, both take that object first. `set` returns the value. */
  get: Native;
  set?: Native;
}

export interface HostClass {
  /** Absent where scripts cannot make one. */
  create?: () => HostObject;
  /** Absent where one cannot be assigned to another. */
  copy?: (to: never, from: never) => unknown;
  /** A class that its handles convert to. */
  base?: string;
  /** What one counts as in the script's memory. */
  bytes?: number;
  /** Each takes the object first. */
  methods?: Natives;
  properties?: Record<string, HostProperty>;
}

export interface Library {
  classes: Record<string, HostClass>;
  /** All are of type int. */
  constants: Record<string, number>;
  variables: Record<string, HostProperty>;
  functions: Natives;
}
