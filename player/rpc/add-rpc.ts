import type { Parts } from '../parts.js';
import { addApplicationRpc } from './application.js';
import { addNotifications } from './notifications.js';
import { openMethod } from './open-method.js';
import { orderMethods } from './order-methods.js';
import { playlistMethods } from './playlist-methods.js';
import { stateMethods } from './state-methods.js';
import { trackMethods } from './track-methods.js';
import { transportMethods } from './transport-methods.js';
import { viewMethods } from './view-methods.js';

/** Registers the Player and Playlist namespaces, and the part of Application that is about sound. */
export function addRpc(parts: Parts): void {
  const groups = [stateMethods, transportMethods, orderMethods, trackMethods, viewMethods, playlistMethods];
  parts.core.rpc.add([openMethod(parts), ...groups.flatMap((methods) => methods(parts))]);
  addNotifications(parts);
  addApplicationRpc(parts);
}
