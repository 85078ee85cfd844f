import { spawn, type ChildProcess } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { InputError } from '../../system/logging/errors.js';
import { sourcePath } from './source-path.js';

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** Gets each line that the command prints. */
  onLine?: (line: string) => void;
}

const LINES_IN_ERROR = 15;
const SYSTEM_PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
const ALL_IDS = '0 0 65536\n';

export const toolPath = (): string => `${process.env['PATH'] ?? ''}:${SYSTEM_PATH}`;

/** Runs the tools of a build, and keeps what they print in one log. */
export class Runner {
  constructor(private readonly log: string) {}

  /** Resolves to the standard output. */
  run(command: string[], options: RunOptions = {}): Promise<string> {
    const child = this.start(command, options);
    child.stdin?.end();
    return this.finish(child, command, options);
  }

  /** Runs a command in namespaces of its own, where arm64 programs run and mounts do not reach the host. */
  async isolated(command: string[], options: RunOptions = {}): Promise<string> {
    const waitForIds = 'echo && read -r _ && exec unshare --mount --pid --kill-child --mount-proc sh "$@"';
    const script = sourcePath('scripts/isolate.sh');
    const child = this.start(
      ['unshare', '--user', 'sh', '-c', waitForIds, 'sh', script, ...command],
      options,
    );
    const mapIds = async () => {
      // `unshare` can map a range only through /etc/subuid, which root seldom has a line in.
      await writeFile(`/proc/${child.pid}/uid_map`, ALL_IDS);
      await writeFile(`/proc/${child.pid}/gid_map`, ALL_IDS);
      child.stdin?.write('\n');
    };
    child.stdout?.once('data', () => {
      void mapIds()
        .catch((error: unknown) => child.emit('error', error))
        .finally(() => child.stdin?.end());
    });
    return this.finish(child, command, options);
  }

  private start([program = '', ...args]: string[], { cwd, env }: RunOptions): ChildProcess {
    appendFileSync(this.log, `\n$ ${[program, ...args].join(' ')}\n`);
    return spawn(program, args, {
      cwd,
      env: { ...process.env, PATH: toolPath(), LC_ALL: 'C.UTF-8', ...env },
    });
  }

  private finish(child: ChildProcess, [program]: string[], { onLine }: RunOptions): Promise<string> {
    let output = '';
    let lastLines: string[] = [];
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
    for (const input of [child.stdout, child.stderr].filter((stream) => stream !== null))
      createInterface({ input }).on('line', (line) => {
        if (!line) return;
        appendFileSync(this.log, `${line}\n`);
        lastLines = [...lastLines, line].slice(-LINES_IN_ERROR);
        onLine?.(line);
      });
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => {
        const heading = `${program === 'sh' ? 'a step' : program} failed (${signal ?? `status ${status}`}). The whole log is ${this.log}`;
        if (status === 0) resolve(output);
        else reject(new InputError([heading, ...lastLines].join('\n  ')));
      });
    });
  }
}
