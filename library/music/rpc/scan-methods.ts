import { command, type Method } from '../../../system/rpc/method.js';
import { boolean, exactObject, optional, string, union, withDefault } from '../../../system/rpc/schema.js';
import type { ScanQueue } from '../../scanner/scanner.js';

const showdialogs = withDefault(boolean(), true);
const IntoOneFile = exactObject({ path: string({ minLength: 1 }) });
const BesideTheMusic = exactObject({
  images: withDefault(boolean(), false),
  overwrite: withDefault(boolean(), false),
});

/** They answer before the work is done. */
export const scanMethods = (scanner: ScanQueue): Method[] => [
  command('AudioLibrary.Scan', {
    description: 'Looks for new and changed music in all sources, or in one folder.',
    permission: 'UpdateData',
    params: { directory: withDefault(string(), ''), showdialogs },
    run: ({ directory }) => scanner.inBackground(scanner.scan('music', directory || undefined)),
  }),
  command('AudioLibrary.Clean', {
    description:
      'Removes the songs whose files are gone, and the albums and artists that are left without any.',
    permission: 'RemoveData',
    params: { showdialogs },
    run: () => scanner.inBackground(scanner.clean('music')),
  }),
  command('AudioLibrary.Export', {
    description:
      'Writes albums and artists into one file in a folder, or into NFO files in their own folders.',
    permission: 'WriteFile',
    params: { options: optional(union(IntoOneFile, BesideTheMusic)) },
    run: ({ options = {} }) => scanner.inBackground(scanner.export('music', options)),
  }),
];
