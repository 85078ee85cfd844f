import { signal } from '@preact/signals-core';
import type { Core } from '../core.js';
import { InputError } from '../logging/errors.js';

function dataIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('the data of NotifyAll must be JSON');
  }
}

/** The built-ins that belong to no one feature. */
export function addBoxBuiltins({ builtins, info, rpc, settings }: Core): void {
  // Hearth never powers off because it is idle, so the wish is always met.
  const keptAwake = signal(false);
  builtins.add({
    NotifyAll: ([sender, message, data = 'null']) => {
      if (sender === undefined || message === undefined)
        throw new InputError('NotifyAll needs a sender and a message');
      rpc.notifications.emit({ method: `Other.${message}`, sender, data: dataIn(data) });
    },
    InhibitIdleShutdown: ([on = '']) => (keptAwake.value = on.toLowerCase() === 'true'),
    SetGUILanguage: ([language = '']) => settings.find('locale.language')?.set(language),
  });
  info.booleans.add({ 'System.IdleShutdownInhibited': () => keptAwake.value });
}
