// Reads hearth.toml. docs/provisioning.md describes it.
import { decodeText } from '../files/text.js';
import { isSsid, isWifiPassword } from '../network/wifi-rules.js';
import { didYouMean } from './nearest.js';
import {
  CONTENTS,
  GRANTS,
  REPEATS,
  cardPathOf,
  countryOf,
  isSshKey,
  languageOf,
  withoutBackslashes,
} from './provisioning-values.js';
import { plainKey, Section, truthOf, type Findings, type Secret } from './section.js';
import { findTimeZone, timeZones } from './time-zones.js';
import { readToml, type Mistake, type Table, type TomlNode } from './toml-tree.js';

export type { Mistake } from './toml-tree.js';

const LARGEST_FILE = 256 * 1024;

export interface Wifi {
  ssid: string;
  /** Absent for an open network. */
  password?: string;
  hidden: boolean;
}

export interface Provisioning {
  name?: string;
  timeZone?: string;
  country?: string;
  sshKeys: string[];
  wifi: Wifi[];
  /** The name, language, time zone and password are among them, under their ids. */
  settings: { line: number; id: string; value: string | string[] }[];
  sources: {
    line: number;
    path: string;
    content: (typeof CONTENTS)[number];
    name?: string;
    user?: string;
    password?: string;
  }[];
  /** Each has a `url`, or a `zip` whose path is from the top of the boot partition. */
  addons: { line: number; zip?: string; url?: string; permissions?: (typeof GRANTS)[number][] }[];
  playlist?: { line: number; items: string[]; repeat: (typeof REPEATS)[number]; shuffle: boolean };
}

export interface Parsed {
  /** All that is right, whatever else is wrong. */
  provisioning: Provisioning;
  mistakes: Mistake[];
  /** The mistakes as lines for a terminal, such as `hearth.toml, line 3: …`. */
  problems: string[];
  /** The passwords that `provisioning` holds. */
  secrets: Secret[];
}

const KEYS = {
  top: ['name', 'language', 'timezone', 'password', 'ssh_key'],
  wifi: ['ssid', 'password', 'country', 'hidden'],
  source: ['path', 'content', 'name', 'user', 'password'],
  addon: ['zip', 'url', 'permissions'],
  playlist: ['items', 'repeat', 'shuffle'],
} as const;
type Kind = keyof typeof KEYS;
const HEADINGS = ['wifi', 'source', 'addon', 'settings', 'playlist'] as const;

const headingOf = (typed: string) =>
  HEADINGS.find((known) => known.replace(/s$/, '') === plainKey(typed).replace(/s$/, ''));
const choiceOf = <T extends string>(choices: readonly T[], typed: string) =>
  choices.find((choice) => plainKey(choice) === plainKey(typed.toLowerCase()));
const choicesText = (choices: readonly string[]) => (typed: string) =>
  `takes one of ${choices.join(', ')}${didYouMean(typed, choices)}`;

function whereItBelongs(typed: string): string {
  const kind = Object.entries(KEYS).find(([, keys]) => choiceOf(keys, typed))?.[0];
  if (!kind) return '';
  return kind === 'top' ? ' here; it belongs above the first heading' : ` here; it belongs below [${kind}]`;
}

class Interpreter {
  readonly result: Provisioning = { sshKeys: [], wifi: [], settings: [], sources: [], addons: [] };

  constructor(private readonly findings: Findings) {}

  document(root: Table): void {
    const top: Table = { ...root, entries: [] };
    const dotted = new Map<string, Table>();
    const sections: [string, TomlNode][] = [];
    for (const [key, node] of root.entries) {
      const [first = '', ...rest] = key.split('.');
      if (rest.length > 0 && headingOf(first)) {
        const table = dotted.get(first) ?? { kind: 'table', line: node.line, entries: [] };
        dotted.set(first, table);
        table.entries.push([rest.join('.'), node]);
      } else (headingOf(key) || node.kind === 'table' ? sections : top.entries).push([key, node]);
    }
    this.top(top);
    for (const [key, node] of [...sections, ...dotted]) {
      const heading = headingOf(key);
      for (const table of node.kind === 'list' ? node.members : [node]) {
        if (!heading)
          this.refuse(
            table,
            `this heading is unknown${didYouMean(key, HEADINGS) || `; there are ${HEADINGS.join(', ')}`}`,
          );
        else if (table.kind === 'table') this[heading](table);
        else if (table.kind !== 'broken') this.refuse(table, `${heading} is a heading, written [${heading}]`);
      }
    }
  }

  private refuse({ line }: TomlNode, message: string): void {
    this.findings.mistakes.push({ line, message });
  }

  private open<K extends Kind>(kind: K, table: Table): Section<(typeof KEYS)[K][number]> {
    return new Section(table, KEYS[kind], this.findings, whereItBelongs);
  }

  private top(table: Table): void {
    const { result } = this;
    const section = this.open('top', table);
    const set = (key: (typeof KEYS.top)[number], id: string, value: string | undefined) => {
      if (value) result.settings.push({ line: section.lineOf(key), id, value });
    };
    result.name = section.text('name');
    result.timeZone = section.read(
      'timezone',
      findTimeZone,
      (typed) => `takes a zone such as Europe/Berlin${didYouMean(typed, timeZones())}`,
    );
    const language = section.read('language', languageOf, () => 'takes a code such as en, de or pt_BR');
    const password = section.scalar('password');
    set('name', 'services.devicename', result.name);
    set('timezone', 'locale.timezone', result.timeZone);
    set('language', 'locale.language', language && `resource.language.${language}`);
    set('password', 'services.webserverpassword', password && section.secret(password, 'password'));
    for (const node of section.scalars('ssh_key')) {
      const lines = node.text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
      if (lines.every(isSshKey)) result.sshKeys.push(...lines);
      else
        section.refuse(
          node,
          'ssh_key takes the whole line of a public key, from a file such as id_ed25519.pub',
        );
    }
    section.accept();
  }

  private wifi(table: Table): void {
    const section = this.open('wifi', table);
    if (!section.has('country') || table.entries.length > 1) section.require('ssid');
    const [name, typed] = [section.scalar('ssid'), section.scalar('password')];
    const ssid = name && isSsid(name.text) ? name.text : undefined;
    if (name && !ssid) section.refuse(name, 'ssid takes a name of 1 to 32 bytes');
    const password = typed && ssid && section.secret(typed, `wifi ${ssid}`);
    // Without its password, which may be in a misspelt line, it would be joined as an open network.
    const lacksPassword = !password && !section.sound;
    const hidden = section.truth('hidden') ?? false;
    const country = section.read('country', countryOf, () => 'takes two letters, such as GB, US or DE');
    this.result.country ??= country;
    if (password && !isWifiPassword(password))
      section.refuse(typed, 'a Wi-Fi password has 8 to 63 characters');
    else if (this.result.wifi.some((other) => other.ssid === ssid))
      section.refuse(table, 'this network was given already');
    else if (ssid && !lacksPassword) {
      this.result.wifi.push({ ssid, hidden, ...(password && { password }) });
      section.accept();
    }
  }

  private source(table: Table): void {
    const section = this.open('source', table);
    section.require('path');
    const [node, typed] = [section.scalar('path'), section.scalar('password')];
    const address = node && section.address(node);
    if (!address) return;
    const path = withoutBackslashes(address);
    if (!/^(\/|[a-z][a-z\d+.-]+:\/\/)/i.test(path))
      section.refuse(
        node,
        'path takes a folder of the box or a share, such as /media/USB or smb://nas/films',
      );
    const content =
      section.read('content', (text) => choiceOf(CONTENTS, text), choicesText(CONTENTS)) ?? 'videos';
    const [name, user] = [section.text('name'), section.text('user')];
    const password = typed && section.secret(typed, `source ${path}`);
    if (password) section.require('user');
    if (!section.sound) return;
    this.result.sources.push({ line: node.line, path, content, name, user, password });
    section.accept();
  }

  private addon(table: Table): void {
    const section = this.open('addon', table);
    if (!section.has('url')) section.require('zip');
    else if (section.has('zip')) section.refuse(table, 'an add-on has a zip or a url, not both');
    const node = section.scalar('zip') ?? section.scalar('url');
    const address = node && section.address(node);
    const permissions = section.scalars('permissions').flatMap((each) => {
      const grant = choiceOf(GRANTS, each.text);
      if (!grant) section.refuse(each, `permissions ${choicesText(GRANTS)(each.text)}`);
      return grant ?? [];
    });
    if (!address) return;
    const url = /^https?:\/\//i.test(address) && URL.canParse(address) ? address : undefined;
    const zip = url || section.has('url') || address.includes('://') ? undefined : cardPathOf(address);
    if (!url && !zip)
      section.refuse(node, 'an add-on is a zip file on this card, or a url that begins with https://');
    // With a mistake in its permissions, it would get more than was meant.
    if (!section.sound) return;
    this.result.addons.push({
      line: node.line,
      zip,
      url,
      ...(section.has('permissions') && { permissions }),
    });
    section.accept();
  }

  private settings(table: Table, prefix = ''): void {
    for (const [key, node] of table.entries) {
      const [id, { line }] = [prefix + key, node];
      const first = this.result.settings.find((other) => other.id === id);
      if (node.kind === 'table') this.settings(node, `${id}.`);
      else if (first) this.refuse(node, `this setting was given in line ${first.line} already`);
      else if (!id.includes('.'))
        this.refuse(
          node,
          `this setting is unknown${whereItBelongs(id) || '; an id looks like screensaver.time'}`,
        );
      else {
        const section = new Section(
          { ...table, entries: [['value', node]] },
          ['value'],
          this.findings,
          () => '',
        );
        const isSecret = /password|secret|token/.test(id);
        const texts = section
          .scalars('value')
          .flatMap((each) => (isSecret ? section.secret(each, `setting ${id}`) : each.text) ?? []);
        if (!section.sound) continue;
        this.result.settings.push({ line, id, value: node.kind === 'list' ? texts : texts.join() });
        section.accept();
      }
    }
  }

  private playlist(table: Table): void {
    const section = this.open('playlist', table);
    section.require('items');
    const items = section
      .scalars('items')
      .flatMap((node) => section.address(node) ?? [])
      .map(withoutBackslashes);
    const repeatOf = (text: string) =>
      choiceOf(REPEATS, { true: 'all', false: 'off' }[String(truthOf(text))] ?? text);
    const repeat = section.read('repeat', repeatOf, choicesText(REPEATS)) ?? 'off';
    const shuffle = section.truth('shuffle') ?? false;
    if (this.result.playlist) section.refuse(table, 'there can be only one playlist');
    else if (items.length > 0) {
      this.result.playlist = { line: section.lineOf('items'), items, repeat, shuffle };
      section.accept();
    }
  }
}

export const describeMistake = (name: string, { line, message }: Mistake): string =>
  `${name}${line > 0 ? `, line ${line}` : ''}: ${message}`;

function whyNotText(bytes: Buffer): string | undefined {
  if (bytes.length > LARGEST_FILE) return 'it is too large to be a list of settings';
  const isDocument =
    /^(\{\\rtf|PK..)/s.test(bytes.toString('latin1', 0, 5)) && !bytes.subarray(0, 5).includes(' ');
  return isDocument ? 'it was saved as a formatted document; save it as plain text' : undefined;
}

/** Never throws. `stored` has the passwords that were taken off the card earlier, by their ids. */
export function parseProvisioning(bytes: Buffer, name: string, stored: Findings['stored'] = {}): Parsed {
  const unfit = whyNotText(bytes);
  const { root, mistakes } = readToml(unfit ? '' : decodeText(bytes));
  if (unfit) mistakes.push({ line: 0, message: unfit });
  const secrets: Secret[] = [];
  const interpreter = new Interpreter({ mistakes, secrets, stored });
  interpreter.document(root);
  mistakes.sort((first, second) => first.line - second.line);
  const problems = mistakes.map((mistake) => describeMistake(name, mistake));
  return { provisioning: interpreter.result, mistakes, problems, secrets };
}
