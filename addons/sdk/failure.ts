import { inspect } from 'node:util';

const SDK_FOLDER = new URL('.', import.meta.url).href;

const isOurFrame = (line: string): boolean =>
  /^\s+at /.test(line) && (line.includes(SDK_FOLDER) || line.includes('node:internal/'));

function summaryOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error === 'string' ? error : inspect(error);
  // All that `fetch` says is "fetch failed": the reason is in the cause.
  const cause = error.cause instanceof Error ? error.cause.message : '';
  const text = cause && !error.message.includes(cause) ? `${error.message}: ${cause}` : error.message;
  return error.name === 'Error' && text ? text : `${error.name}: ${text}`;
}

/** `problem` is one line for the viewer, and `trace` is for the log. */
export function describeFailure(error: unknown): { problem: string; trace: string } {
  const lines = inspect(error).split('\n');
  return {
    problem: summaryOf(error).replace(/\s*\n\s*/g, ' '),
    trace: lines.filter((line) => !isOurFrame(line)).join('\n'),
  };
}
