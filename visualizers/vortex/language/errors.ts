/** What is wrong with a script's text. */
export class CompileError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** What AngelScript calls an exception: a slip of the running script, as opposed to a limit that it has reached. */
export class Fault extends Error {}
