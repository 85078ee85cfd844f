import type { Context } from '../context.js';
import type { Compression } from '../options.js';

const ZSTD_LEVELS: Record<Compression, number> = { best: 17, fast: 3 };

/** `leftOut` has shell patterns, from the top of `folder`. */
export async function squash(
  { runner, options, progress }: Context,
  folder: string,
  file: string,
  leftOut: string[] = [],
): Promise<void> {
  const compression = [
    '-comp',
    'zstd',
    '-Xcompression-level',
    String(ZSTD_LEVELS[options.compression]),
    '-b',
    '256K',
  ];
  const exclusions = leftOut.length > 0 ? ['-wildcards', '-e', ...leftOut] : [];
  const command = [
    'mksquashfs',
    folder,
    file,
    '-noappend',
    '-quiet',
    '-progress',
    '-root-mode',
    '755',
    ...compression,
    ...exclusions,
  ];
  await runner.run(command, { onLine: (line) => progress.detail(line.replace(/^\[.*\]\s*/, '')) });
}
