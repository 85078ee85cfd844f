// better-sqlite3 has no binary in its npm package. It is cross-compiled against the headers of the image's Node.
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';

const HEADERS = ['libnode-dev', 'libuv1-dev'];
const COMMON_FLAGS = [
  '-O2',
  '-fPIC',
  '-pthread',
  '-w',
  '-DNDEBUG',
  '-D_LARGEFILE_SOURCE',
  '-D_FILE_OFFSET_BITS=64',
];

export const SQLITE_BINARY = 'better-sqlite3/build/Release/better_sqlite3.node';

/** The options that the package builds SQLite with, from the text of its deps/defines.gypi. */
export const sqliteDefines = (gypi: string): string[] =>
  [...gypi.matchAll(/^\s+'([A-Z][^']*)',?$/gm)].map(([, define = '']) => `-D${define}`);

/** `source` is the folder of the npm package. Returns the path of the binary. */
export async function compileSqlite(
  { apt, cache, runner, progress }: Context,
  source: string,
): Promise<string> {
  const headers = await apt.show(HEADERS);
  const { version } = JSON.parse(await readFile(join(source, 'package.json'), 'utf8')) as { version: string };
  const folder = await cache.entry('better-sqlite3', [version, headers, COMMON_FLAGS], async (cwd) => {
    progress.step('Compiling better-sqlite3 for arm64');
    await apt.unpack(headers, join(cwd, 'headers'));
    const sqlite = join(source, 'deps/sqlite3');
    const defines = sqliteDefines(await readFile(join(source, 'deps/defines.gypi'), 'utf8'));
    const includes = [sqlite, 'headers/usr/include/node', 'headers/usr/include'].map((path) => `-I${path}`);
    const asNodeGyp = [
      '-std=c++20',
      '-fno-rtti',
      '-fno-exceptions',
      '-DBUILDING_NODE_EXTENSION',
      '-DNODE_GYP_MODULE_NAME=better_sqlite3',
    ];
    const compile = (compiler: string, args: string[]) =>
      runner.run([`aarch64-linux-gnu-${compiler}`, ...COMMON_FLAGS, ...args], { cwd });
    await Promise.all([
      compile('gcc', ['-std=c99', ...defines, '-c', join(sqlite, 'sqlite3.c')]),
      compile('g++', [...asNodeGyp, ...includes, '-c', join(source, 'src/better_sqlite3.cpp')]),
    ]);
    await compile('g++', [
      '-shared',
      '-s',
      '-Wl,-Bsymbolic',
      'better_sqlite3.o',
      'sqlite3.o',
      '-o',
      'better_sqlite3.node',
    ]);
    await rm(join(cwd, 'headers'), { recursive: true });
  });
  return join(folder, 'better_sqlite3.node');
}
