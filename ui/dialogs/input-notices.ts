import type { Core } from '../../system/core.js';
import { nothing, object, oneOf, optional, string, type Infer } from '../../system/rpc/schema.js';

const Request = object({
  title: optional(string()),
  type: oneOf(['keyboard', 'time', 'date', 'ip', 'password', 'numericpassword', 'number', 'seconds']),
  value: string(),
});

/** Clients hear that the viewer is asked to type, so that a phone can offer its own keyboard. */
export class InputNotices {
  private readonly requested;
  private readonly finished;

  constructor({ rpc }: Core) {
    this.requested = rpc.notification('Input.OnInputRequested', 'The viewer is asked for text.', Request);
    this.finished = rpc.notification(
      'Input.OnInputFinished',
      'The viewer is no longer asked for text.',
      nothing(),
    );
  }

  around<T>(request: Infer<typeof Request>, ask: () => Promise<T>): Promise<T> {
    this.requested(request.type.endsWith('password') ? { ...request, value: '' } : request);
    return ask().finally(() => this.finished(null));
  }
}
