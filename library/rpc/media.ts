import { named, oneOf } from '../../system/rpc/schema.js';

export const FilesMedia = named('Files.Media', oneOf(['video', 'music', 'pictures', 'files', 'programs']));
