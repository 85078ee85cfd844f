import { destination, pino, type Logger } from 'pino';

export type Log = Logger;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const STANDARD_ERROR = 2;

/** Logs JSON lines to standard error, which the journal collects on the appliance. */
export function createLog(level: LogLevel): Log {
  return pino({ level, base: null }, destination({ fd: STANDARD_ERROR, sync: true }));
}

/** Logs only the messages, for a command that a person is watching. */
export function createPlainLog(): Log {
  const write = (line: string) => console.error((JSON.parse(line) as { msg: string }).msg);
  return pino({ base: null }, { write });
}
