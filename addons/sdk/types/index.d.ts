// The public interface of hearth-tv/sdk. It only ever grows: what is declared in this folder keeps working.
export * from './addon.js';
export * from './box.js';
export * from './dialogs.js';
export * from './files.js';
export * from './items.js';
export * from './plugin.js';
export * from './text.js';
