import { SystemBus, type Endpoint } from '../../bus/system-bus.js';
import { messageOf } from '../../logging/errors.js';
import { isDrivePath } from '../mounts.js';

const SERVICE = 'org.freedesktop.UDisks2';
const MANAGER: Endpoint = {
  destination: SERVICE,
  path: '/org/freedesktop/UDisks2',
  interface: 'org.freedesktop.DBus.ObjectManager',
};
/** A disk has to spin up, and may have a journal to replay. */
const TIMEOUT_MS = 60_000;

/** Dictionaries arrive as lists of pairs, and a variant as its signature and a list of one value. */
type Properties = [name: string, variant: [unknown, [unknown]]][];
type Interfaces = [name: string, Properties][];

interface Filesystem {
  object: string;
  label: string;
  drive: unknown;
  wanted: boolean;
  mountPoints: string[];
}

function property(interfaces: Interfaces | undefined, kind: string, name: string): unknown {
  const properties = new Map(interfaces).get(`${SERVICE}.${kind}`);
  return new Map(properties).get(name)?.[1][0];
}

function filesystemsIn(objects: Map<string, Interfaces>): Filesystem[] {
  return [...objects].flatMap(([object, interfaces]) => {
    const mountPoints = property(interfaces, 'Filesystem', 'MountPoints') as Buffer[] | undefined;
    if (!mountPoints) return [];
    const block = (name: string) => property(interfaces, 'Block', name);
    const drive = block('Drive');
    const isUsb = property(objects.get(drive as string), 'Drive', 'ConnectionBus') === 'usb';
    return {
      object,
      label: (block('IdLabel') as string) || object.replace(/.*\//, ''),
      drive,
      wanted: isUsb && block('HintIgnore') !== true && block('HintSystem') !== true,
      mountPoints: mountPoints.map(String),
    };
  });
}

export interface MountReports {
  failed(label: string, cause: string): void;
  unavailable(cause: string): void;
}

/** Has udisks2 mount the partitions of USB drives: those that are there at start, and those that come later. */
export class Automounter {
  private readonly bus = new SystemBus(
    [
      { endpoint: MANAGER, member: 'InterfacesAdded', listener: () => this.look() },
      {
        endpoint: MANAGER,
        member: 'InterfacesRemoved',
        listener: ([object]) => this.seen.delete(String(object)),
      },
    ],
    TIMEOUT_MS,
  );
  /** Each partition gets one try for each time it is plugged in, so that one which was unmounted stays so. */
  private readonly seen = new Set<string>();
  private stopped = false;

  constructor(private readonly reports: MountReports) {
    this.look();
  }

  stop(): void {
    this.stopped = true;
    this.bus.close();
  }

  private look(): void {
    this.mountNew().catch((error: unknown) => {
      if (!this.stopped) this.reports.unavailable(messageOf(error));
    });
  }

  private async mountNew(): Promise<void> {
    const objects = (await this.bus.call(MANAGER, { member: 'GetManagedObjects' })) as [string, Interfaces][];
    const all = filesystemsIn(new Map(objects));
    // A box that has booted from USB keeps its spare system on that drive.
    const ownDrives = all
      .filter(({ mountPoints }) => !mountPoints.every(isDrivePath))
      .map(({ drive }) => drive);
    const fresh = all.filter(
      ({ object, wanted, drive }) => wanted && !this.seen.has(object) && !ownDrives.includes(drive),
    );
    for (const { object } of fresh) this.seen.add(object);
    await Promise.all(
      fresh.filter(({ mountPoints }) => mountPoints.length === 0).map((found) => this.mount(found)),
    );
  }

  private async mount({ object, label }: Filesystem): Promise<void> {
    const options = [
      ['auth.no_user_interaction', ['b', true]],
      ['options', ['s', 'noexec,noatime']],
    ];
    try {
      const endpoint = { destination: SERVICE, path: object, interface: `${SERVICE}.Filesystem` };
      await this.bus.call(endpoint, { member: 'Mount', signature: 'a{sv}', body: [options] });
    } catch (error) {
      if (!this.stopped) this.reports.failed(label, messageOf(error));
    }
  }
}
