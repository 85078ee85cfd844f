import { numberLabel, type Channel, type ChannelList, type Group } from './types.js';

/** One edition of the channel list, in the order of its numbers. */
export class Lineup {
  readonly groups: readonly Group[];
  private readonly byId: Map<number, Channel>;
  private logos?: Set<string>;

  /** `guideLogos` stand in for those that the list lacks. */
  constructor(
    readonly list: ChannelList = { channels: [], groups: [], guides: [] },
    guideLogos = new Map<number, string>(),
  ) {
    const channels = list.channels
      .map((channel) => (channel.logo ? channel : { ...channel, logo: guideLogos.get(channel.id) ?? '' }))
      .sort((first, second) => first.number - second.number || first.subNumber - second.subNumber);
    this.byId = new Map(channels.map((channel) => [channel.id, channel]));
    const groups = new Map(
      list.groups.map((group) => [`${group.radio} ${group.name}`, { ...group, channels: [] as Channel[] }]),
    );
    for (const channel of channels)
      for (const name of ['', ...channel.groups])
        groups.get(`${channel.radio} ${name}`)?.channels.push(channel);
    this.groups = [...groups.values()].filter((group) => group.name === '' || group.channels.length > 0);
  }

  channel(id: number | undefined): Channel | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** That of all channels comes first. */
  groupsOf(radio: boolean): Group[] {
    return this.groups.filter((group) => group.radio === radio);
  }

  all(radio: boolean): readonly Channel[] {
    return this.groupsOf(radio)[0]?.channels ?? [];
  }

  /** `7` also finds 7.1 where there is no plain 7. */
  numbered(radio: boolean, typed: string): Channel | undefined {
    const wanted = typed.split('.').filter(Boolean).map(Number).join('.');
    return this.all(radio).find(
      (channel) => numberLabel(channel) === wanted || String(channel.number) === wanted,
    );
  }

  holdsArt(path: string): boolean {
    this.logos ??= new Set([...this.byId.values()].map(({ logo }) => logo));
    return path !== '' && this.logos.has(path);
  }
}
