import type { Known } from '../../../addons/store/art.js';
import type { Addon } from '../../../addons/store/store.js';
import { plainText } from '../../../library/items/facts.js';
import { msg } from '../../../system/locale/message.js';
import { InputError } from '../../../system/logging/errors.js';
import type { AddonContext } from '../context.js';

/** A repository's list that is older is fetched again when the viewer opens it. */
const FRESH_MS = 3600_000;

export const matches = ({ manifest: { id, name, summary } }: Known, text: string): boolean =>
  plainText([id, name, ...Object.values(summary)].join('\n'))
    .toLowerCase()
    .includes(text.toLowerCase());

/** What repositories offer, fresh enough to show. */
export class OfferLists {
  private readonly fetched = new WeakMap<Addon, number>();

  constructor(private readonly context: AddonContext) {}

  /** A repository that cannot be read is shown as it last was. It fails only if that leaves nothing. */
  async of(wanted: Addon[]): Promise<Known[]> {
    const { repositories } = this.context.addons.manager;
    const knowsAny = () => wanted.some((repository) => repositories.knows(repository));
    const isStale = (repository: Addon) => Date.now() - (this.fetched.get(repository) ?? 0) > FRESH_MS;
    const due = knowsAny() ? wanted.filter(isStale) : wanted;
    const text = plainText((await repositories.refresh(due)).join('\n'));
    for (const repository of due) this.fetched.set(repository, Date.now());
    if (text && !knowsAny()) throw new InputError(text);
    if (text)
      this.context.core.notices.emit({ icon: 'warning', title: msg('A repository cannot be read'), text });
    return repositories.newest(wanted);
  }
}
