import { setTimeout as sleep } from 'node:timers/promises';
import { msg, type Message } from '../../system/locale/message.js';
import type { JoinRequest, Profile } from '../../system/network/network-manager.js';
import type { WifiNetwork } from '../../system/network/network-state.js';
import { isSsid, isWifiPassword } from '../../system/network/wifi-rules.js';
import type { ApplianceContext } from './context.js';

const SCAN_MS = 4000;
const BARS = 4;

const needsPassword = ({ security }: JoinRequest) => security === 'wpa-psk' || security === 'sae';

/** Choosing, joining and forgetting Wi-Fi networks with the remote. */
export class WifiDialogs {
  constructor(private readonly context: ApplianceContext) {}

  async choose(scanFirst = false): Promise<void> {
    const { core, dialogs, network } = this.context;
    await network.scan();
    if (scanFirst || network.state.peek().networks.length === 0) await this.waitForScan();
    const saved = await network.savedNetworks();
    const { networks, joined } = network.state.peek();
    const profileOf = ({ ssid }: WifiNetwork) => saved.find((profile) => profile.ssid.equals(ssid));
    const choices = [
      ...networks.map((heard) => ({
        label: heard.ssid.toString(),
        label2: core.strings.say(this.describe(heard, profileOf(heard))),
        icon: `icons/wifi-${Math.max(1, Math.ceil((BARS * heard.strength) / 100))}.svg`,
        run: () => this.open(heard, profileOf(heard)),
      })),
      {
        label: core.strings.say(msg('Hidden network')),
        label2: core.strings.say(msg('Type its name')),
        icon: 'DefaultAddSource.png',
        run: () => this.joinHidden(),
      },
      {
        label: core.strings.say(msg('Search again')),
        label2: core.strings.say(msg('It takes a few seconds')),
        icon: 'icons/search.svg',
        run: () => this.choose(true),
      },
    ];
    const current = networks.findIndex(({ ssid }) => ssid.toString() === joined);
    const index = await dialogs.choose(msg('Wi-Fi'), choices, current < 0 ? undefined : current, {
      detailed: true,
    });
    await choices[index ?? -1]?.run();
  }

  async forgetOne(): Promise<void> {
    const { dialogs, network } = this.context;
    const saved = await network.savedNetworks();
    if (saved.length === 0)
      return dialogs.tell(msg('Forget a network'), msg('The box knows no Wi-Fi network yet.'));
    const index = await dialogs.choose(
      msg('Forget a network'),
      saved.map(({ ssid }) => ssid.toString()),
    );
    const profile = saved[index ?? -1];
    if (profile) await this.forget(profile);
  }

  private describe({ ssid, security }: WifiNetwork, profile: Profile | undefined): Message {
    if (ssid.toString() === this.context.network.state.peek().joined) return msg('Connected');
    if (profile) return msg('Saved');
    if (security === 'unsupported') return msg('Not supported');
    return needsPassword({ ssid, security }) ? msg('Needs a password') : msg('Open network');
  }

  private async waitForScan(): Promise<void> {
    await this.context.dialogs.showProgress(msg('Wi-Fi'), msg('Looking for networks…'), async (report) => {
      for (let step = 1; step <= BARS; step++) {
        await sleep(SCAN_MS / BARS);
        report(step / BARS);
      }
    });
  }

  private async open(heard: WifiNetwork, profile: Profile | undefined): Promise<void> {
    const { dialogs, network } = this.context;
    const name = heard.ssid.toString();
    if (!profile && heard.security === 'unsupported')
      return dialogs.tell(
        name,
        msg('This network uses WEP or a company login. Hearth joins open, WPA2 and WPA3 networks.'),
      );
    if (!profile) return this.join(heard);
    const connect = {
      label: msg('Connect'),
      run: () => this.connect(name, (abort) => network.rejoin(profile, abort)),
    };
    await dialogs.showMenu([
      ...(name === network.state.peek().joined ? [] : [connect]),
      ...(needsPassword(heard) ? [{ label: msg('Change password'), run: () => this.join(heard) }] : []),
      { label: msg('Forget'), run: () => this.forget(profile) },
    ]);
  }

  private async joinHidden(): Promise<void> {
    const { dialogs } = this.context;
    const name = await dialogs.askForText({ heading: msg('Name of the network') });
    if (!name) return;
    if (!isSsid(name))
      return dialogs.tell(msg('Hidden network'), msg('That name is too long for a network.'));
    const index = await dialogs.choose(msg('Security'), ['WPA2', 'WPA3', msg('None')]);
    const security = (['wpa-psk', 'sae', 'open'] as const)[index ?? -1];
    if (security) await this.join({ ssid: Buffer.from(name), security, hidden: true });
  }

  /** A password that failed is offered again, since typing it with five keys took a while. */
  private async join(request: JoinRequest, typed = ''): Promise<void> {
    const { dialogs, network } = this.context;
    const name = request.ssid.toString();
    const heading = msg('Password for {0}', name);
    const password = needsPassword(request)
      ? await dialogs.askForText({ heading, text: typed, hidden: true })
      : '';
    if (password === undefined) return;
    if (request.security === 'wpa-psk' && !isWifiPassword(password))
      await dialogs.tell(name, msg('A Wi-Fi password has 8 to 63 characters.'));
    else if (await this.connect(name, (abort) => network.join({ ...request, password }, abort))) return;
    if (needsPassword(request)) await this.join(request, password);
  }

  /** Resolves to false when it failed, and the viewer has been told. */
  private async connect(
    name: string,
    work: (abort: AbortSignal) => Promise<Message | undefined>,
  ): Promise<boolean> {
    const { core, dialogs, network } = this.context;
    const failure = await dialogs.showProgress(
      msg('Wi-Fi'),
      msg('Connecting to {0}…', name),
      (report, abort) => {
        report(0.5);
        return work(abort);
      },
    );
    if (failure) await dialogs.tell(msg('Cannot connect to {0}', name), failure);
    else if (network.state.peek().joined === name)
      core.notices.emit({ icon: 'info', title: msg('Connected'), text: name });
    return !failure;
  }

  private async forget(profile: Profile): Promise<void> {
    const question = {
      title: msg('Forget {0}?', profile.ssid.toString()),
      text: msg('The box leaves this network, and needs its password to join again.'),
      yes: msg('Forget'),
      no: msg('Cancel'),
    };
    if (await this.context.dialogs.confirm(question)) await this.context.network.forget(profile);
  }
}
