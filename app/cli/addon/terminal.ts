import { createInterface } from 'node:readline';
import { PERMISSION_TEXTS, PERMISSIONS, type Permission } from '../../../addons/guard/permissions.js';
import { Installer } from '../../../addons/store/install/installer.js';
import { readStore } from '../../../addons/store/open-store.js';
import { Repositories } from '../../../addons/store/repositories/repositories.js';
import { Notices } from '../../../system/events/notices.js';
import { openHome } from '../../../system/files/locations.js';
import { InputError } from '../../../system/logging/errors.js';
import { createLog } from '../../../system/logging/log.js';
import { withoutFormatting } from '../../../ui/skin/formatting.js';

export function openAddons(folder: string) {
  const needs = { home: openHome(folder), log: createLog('error'), notices: new Notices() };
  const store = readStore(needs);
  const repositories = new Repositories(store, needs);
  return { home: needs.home, store, repositories, installer: new Installer(store, repositories, needs) };
}

/** An add-on's text on one line. Control characters could redraw the terminal, and hide what it asks for. */
export const plain = (text: string): string =>
  withoutFormatting(text)
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();

export function warn(problems: readonly string[]): void {
  for (const problem of problems) console.error(`hearth: ${plain(problem)}`);
}

export function printTable(rows: string[][], indent = ''): void {
  const cells = rows.map((row) => row.map(plain));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0)),
  );
  for (const row of cells)
    console.log((indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd());
}

export function printPermissions(granted: Iterable<Permission>): void {
  const allowed = new Set(granted);
  const row = (name: Permission) => [
    allowed.has(name) ? 'yes' : 'no',
    name,
    PERMISSION_TEXTS[name].help.english,
  ];
  printTable(PERMISSIONS.map(row), '  ');
}

/** Asks on standard input, which need not be a terminal. Close it when the last question has been answered. */
export class Questions {
  private lines?: AsyncIterator<string, undefined>;

  /** Undefined at the end of the input. */
  async ask(question: string): Promise<boolean | undefined> {
    process.stdout.write(`${question} [y/N] `);
    this.lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
    const { value } = await this.lines.next();
    if (!process.stdin.isTTY) console.log();
    return value === undefined ? undefined : /^y(es)?$/i.test(value.trim());
  }

  async confirm(question: string): Promise<boolean> {
    const answer = await this.ask(question);
    if (answer === undefined)
      throw new InputError('there is no answer on standard input: give --yes to go ahead');
    return answer;
  }

  static async use(work: (questions: Questions) => Promise<void>): Promise<void> {
    const questions = new Questions();
    try {
      await work(questions);
    } finally {
      if (questions.lines) process.stdin.destroy();
    }
  }
}
