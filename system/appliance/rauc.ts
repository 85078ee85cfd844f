import { SystemBus, type Endpoint } from '../bus/system-bus.js';
import { PROPERTIES, propertiesOf, textIn, type Properties } from '../bus/variants.js';
import { Topic } from '../events/topic.js';

const INSTALLER: Endpoint = {
  destination: 'de.pengutronix.rauc',
  path: '/',
  interface: 'de.pengutronix.rauc.Installer',
};
const ITS_PROPERTIES: Endpoint = { ...INSTALLER, interface: PROPERTIES };
const BUS: Endpoint = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};
/** RAUC is started by the first call, and reads a bundle's signature before it answers. */
const TIMEOUT_MS = 120_000;

/** RAUC's service, which writes a bundle to the slot that is not running. */
export class Rauc {
  private readonly progressed = new Topic<number>();
  /** Carries RAUC's result, or undefined when it has left the bus. */
  private readonly ended = new Topic<number | undefined>();
  private readonly bus = new SystemBus(
    [
      { endpoint: INSTALLER, member: 'Completed', listener: ([result]) => this.ended.emit(Number(result)) },
      {
        endpoint: ITS_PROPERTIES,
        member: 'PropertiesChanged',
        listener: ([, changed]) => {
          const progress = propertiesOf(changed).Progress as [percent: number] | undefined;
          if (progress) this.progressed.emit(progress[0]);
        },
      },
      {
        endpoint: BUS,
        member: 'NameOwnerChanged',
        firstArgument: INSTALLER.destination,
        listener: ([, , owner]) => {
          if (owner === '') this.ended.emit(undefined);
        },
      },
    ],
    TIMEOUT_MS,
  );

  async bootSlot(): Promise<string> {
    return textIn((await this.properties()).BootSlot);
  }

  /** Empty when the bundle does not say, or cannot be read: installing it tells why. */
  async versionOf(bundle: string): Promise<string> {
    const call = { member: 'InspectBundle', signature: 'sa{sv}', body: [bundle, []] };
    const about = await this.bus.call(INSTALLER, call).catch(() => []);
    return textIn(propertiesOf(propertiesOf(about).update).version);
  }

  /** Rejects with RAUC's own words. */
  async install(bundle: string, report: (percent: number) => void): Promise<void> {
    const subscriptions = [this.progressed.on(report)];
    const ending = new Promise<number | undefined>((resolve) => subscriptions.push(this.ended.on(resolve)));
    try {
      await this.bus.call(INSTALLER, { member: 'InstallBundle', signature: 'sa{sv}', body: [bundle, []] });
      const result = await ending;
      if (result === undefined) throw new Error('the update service stopped');
      if (result !== 0) throw new Error(textIn((await this.properties()).LastError));
    } finally {
      for (const unsubscribe of subscriptions) unsubscribe();
    }
  }

  private async properties(): Promise<Properties> {
    return propertiesOf(
      await this.bus.call(ITS_PROPERTIES, { member: 'GetAll', signature: 's', body: [INSTALLER.interface] }),
    );
  }
}
