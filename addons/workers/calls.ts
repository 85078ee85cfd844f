import { InputError } from '../../system/logging/errors.js';
import { object, type Fields, type InferFields, type Schema } from '../../system/rpc/schema.js';
import { validate, type Problem } from '../../system/rpc/validate.js';
import type { Run } from './workers.js';

export interface HostCall {
  params: Schema;
  answer: (params: never, run: Run) => unknown;
}

/**
 * Declares what a worker may ask of the host. `answer` returns JSON, or a promise of it. Bytes travel in base64.
 * What it throws reaches the add-on as a RuntimeError with that message, and a Refusal as a PermissionError.
 */
export function hostCall<F extends Fields>(
  params: F,
  answer: (params: InferFields<F>, run: Run) => unknown,
): HostCall {
  return { params: object(params), answer };
}

function describe({ name, message, property }: Problem): string {
  const rest = property ? describe(property) : (message ?? 'it has the wrong type');
  return name ? `${name}: ${rest}` : rest;
}

/** The calls that features have declared, by names such as `plugin.addItems`. Python and the SDK share them. */
export class HostCalls {
  private readonly byName = new Map<string, HostCall>();

  add(calls: Record<string, HostCall>): void {
    for (const [name, call] of Object.entries(calls)) {
      if (this.byName.has(name)) throw new Error(`${name} is declared twice`);
      this.byName.set(name, call);
    }
  }

  answer(name: string, params: unknown, run: Run): unknown {
    const call = this.byName.get(name);
    if (!call) throw new InputError(`Hearth does not support ${name}`);
    const checked = validate(call.params, params);
    if (!checked.ok) throw new InputError(`${name}: ${describe(checked.problem)}`);
    return call.answer(checked.value as never, run);
  }
}
