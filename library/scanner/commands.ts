import { computed } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { InputError } from '../../system/logging/errors.js';
import type { ScanKind, ScanQueue } from './scanner.js';

const VIDEO_CONTENTS = ['movies', 'tvshows', 'musicvideos'];

function kindNamed(name = ''): ScanKind {
  const kind = name.toLowerCase();
  if (kind === 'video' || kind === 'music') return kind;
  throw new InputError(`the library is video or music, not "${name}"`);
}

const isTrue = (word = ''): boolean => word.toLowerCase() === 'true';

/** `ExportLibrary(KIND, separate files, PATH or images, overwrite, actor thumbs)` as the options of `Export`. */
function exportOptions([separate, pathOrImages, overwrite, actorThumbs]: readonly string[]): object {
  if (isTrue(separate))
    return { images: isTrue(pathOrImages), overwrite: isTrue(overwrite), actorthumbs: isTrue(actorThumbs) };
  if (!pathOrImages) throw new InputError('ExportLibrary needs the folder to export to');
  return { path: pathOrImages };
}

export function addScannerCommands(core: Core, scanner: ScanQueue): void {
  const scanning = computed(() =>
    scanner.status.value?.task === 'scan' ? scanner.status.value.kind : undefined,
  );
  core.info.booleans.add({
    'Library.IsScanning': () => scanning.value !== undefined,
    'Library.IsScanningVideo': () => scanning.value === 'video',
    'Library.IsScanningMusic': () => scanning.value === 'music',
  });
  core.builtins.add({
    UpdateLibrary: ([kind, path]) => scanner.inBackground(scanner.scan(kindNamed(kind), path)),
    CleanLibrary: ([name = 'video', , path]) => {
      const content = VIDEO_CONTENTS.find((known) => known === name.toLowerCase());
      scanner.inBackground(scanner.clean(content ? 'video' : kindNamed(name), { content, path }));
    },
    ExportLibrary: ([kind, ...args]) =>
      scanner.inBackground(scanner.export(kindNamed(kind), exportOptions(args))),
  });
}
