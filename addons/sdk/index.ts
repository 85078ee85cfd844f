// What `hearth-tv/sdk` is at run time. It is declared and described in types/.
export { addon, localize, log, wait } from './addon.js';
export { box, player, RpcError } from './box.js';
export { dialogs } from './dialogs.js';
export { files } from './files.js';
export { PermissionError } from './link.js';
export { definePlugin } from './plugin.js';
export { settings } from './settings.js';
export { openStore } from './store.js';
export { binaryStringToString, decodeText, formatFileSize, toHexadecimal } from './text/bytes.js';
export { format, formatV } from './text/format.js';
