import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Notices } from '../events/notices.js';
import type { Log } from '../logging/log.js';
import { array, object, string } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';
import type { Login } from './files.js';
import type { Home } from './locations.js';
import { shareRoot, splitOrigin } from './paths.js';

interface Entry extends Login {
  /** Such as `smb://nas/films/`, or `smb://nas/` for the whole server. */
  share: string;
}

const FORMAT = {
  version: 1,
  schema: object({ logins: array(object({ share: string(), user: string(), password: string() })) }),
};

/** The names of SMB shares know no letter case. */
const keyOf = (path: string): string =>
  /^smb:/i.test(path) ? shareRoot(path).toLowerCase() : shareRoot(path);

/** The viewer's user names and passwords, in a file that only its owner may read. */
export class Logins {
  private readonly stored?: { path: string; file: JsonFile<{ logins: Entry[] }> };
  private entries: Entry[] = [];
  private readonly borrowed = new Map<string, Login>();
  private readAt?: number;

  /** Without a home they last as long as the process. */
  constructor(home: Home | undefined, reports: { log: Log; notices: Notices }) {
    const path = home && join(home.userdata, 'passwords.json');
    if (path) this.stored = { path, file: new JsonFile(path, FORMAT, reports) };
  }

  /** The share's stored or borrowed login, or else the server's, or else the latest for another share of that server. */
  for(path: string): Login | undefined {
    const share = keyOf(path);
    const server = `${splitOrigin(share).origin}/`;
    const all = this.all();
    const entry =
      all.find((other) => other.share === share) ??
      this.borrowed.get(share) ??
      all.find((other) => other.share === server) ??
      all.find((other) => other.share.startsWith(server));
    return entry && { user: entry.user, password: entry.password };
  }

  /** For this run only. */
  borrow(path: string, login: Login): void {
    this.borrowed.set(keyOf(path), login);
  }

  async keep(path: string, { user, password }: Login): Promise<void> {
    const share = keyOf(path);
    const build = () => ({
      logins: [{ share, user, password }, ...this.all().filter((old) => old.share !== share)],
    });
    const take = ({ logins }: { logins: Entry[] }) => (this.entries = logins);
    if (this.stored) await this.stored.file.write(build, take);
    else take(build());
  }

  /** Another process, such as the scanner's, must see a password that was changed after it started. */
  private all(): Entry[] {
    const changedAt = this.stored && statSync(this.stored.path, { throwIfNoEntry: false })?.ctimeMs;
    if (changedAt !== this.readAt) this.entries = this.stored?.file.read()?.logins ?? [];
    this.readAt = changedAt;
    return this.entries;
  }
}
