import type { AddonKit } from '../parts.js';
import type { Run } from '../workers/workers.js';
import type { Audience } from './audience.js';

const OF_SCREEN = /^GUI\.On((?:Screensaver|DPMS)(?:Activated|Deactivated))$/;
const OF_LIBRARY = /^(Video|Audio)Library\.On((?:Scan|Clean)(?:Started|Finished))$/;

/** Turns the box's notifications into the callbacks of xbmc.Monitor. */
export function tellMonitors({ core, guard, settings }: AddonKit, monitors: Audience): void {
  settings.changed.on((id) => monitors.tell('onSettingsChanged', [], ({ addon }) => addon.id === id));
  core.rpc.notifications.on(({ method, sender, data }) => {
    if (monitors.isEmpty) return;
    const mayHear = ({ addon }: Run) => guard.mayHear(addon, method);
    const [, screenEvent] = OF_SCREEN.exec(method) ?? [];
    const [, library, libraryEvent] = OF_LIBRARY.exec(method) ?? [];
    if (screenEvent) monitors.tell(`on${screenEvent}`, [], mayHear);
    if (libraryEvent) monitors.tell(`on${libraryEvent}`, [library === 'Video' ? 'video' : 'music'], mayHear);
    monitors.tell('onNotification', [sender, method, JSON.stringify(data ?? null)], mayHear);
  });
}
