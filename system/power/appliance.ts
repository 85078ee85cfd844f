import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Tests name a folder that stands for the appliance's root. It counts only beside a bus of their own, so that a
 * variable which was set by mistake can neither turn a developer's machine off nor change its network.
 */
const ROOT = (process.env.DBUS_SYSTEM_BUS_ADDRESS && process.env.HEARTH_APPLIANCE_ROOT) || '/';

export const appliancePath = (path: string): string => join(ROOT, path);

/** Only the SD-card image has this file. */
export const APPLIANCE_MARKER = appliancePath('/usr/lib/hearth/appliance');

export const isAppliance = (): boolean => existsSync(APPLIANCE_MARKER);
