import { inEnglish } from '../../../addons/manifest/manifest.js';
import { isOffer, type Known } from '../../../addons/store/art.js';
import { mediaItemOf } from '../../../addons/store/sources.js';
import { plainText } from '../../../library/items/facts.js';
import { msg, type Message } from '../../../system/locale/message.js';
import type { ListItem } from '../../controls/list-item.js';
import { formatted } from '../../media/offered-look.js';
import type { AddonContext } from '../context.js';
import { kindOf } from './kinds.js';

/** For the sentences in which it stands. An add-on's name must not push the rest off the screen. */
export const nameOf = ({ manifest }: Pick<Known, 'manifest'>): string =>
  plainText(manifest.name).replace(/\s+/g, ' ').slice(0, 60);

function standingOf(
  { addons: { manager } }: AddonContext,
  known: Known,
): { status: Message | string; note: Message | string } {
  const { id, lifecycle } = known.manifest;
  const installed = manager.store.find(id);
  const update = installed && manager.repositories.updateFor(installed);
  const missing = installed?.enabled && manager.store.whatIsMissing(installed);
  const reason = plainText(inEnglish(lifecycle?.reason ?? {}));
  const marked =
    lifecycle?.state === 'broken'
      ? msg('Marked as broken: {0}', reason)
      : msg('No longer looked after: {0}', reason);
  const note = missing ? plainText(missing) : lifecycle ? marked : '';
  if (update) return { status: msg('Update to {0}', update.manifest.version), note };
  if (isOffer(known)) return { status: installed ? msg('Installed') : '', note };
  if (!known.enabled) return { status: msg('Disabled'), note };
  return { status: missing ? msg('Cannot run') : '', note };
}

/** How an add-on looks in a list and on its page. The names of the properties are Kodi's, but for the last three. */
export function addonItem(
  context: AddonContext,
  known: Known,
  media = mediaItemOf(known, `addons://all/${known.manifest.id}/`),
): ListItem {
  const { strings } = context.core;
  const { id, name, version, author, disclaimer, news } = known.manifest;
  const { status, note } = standingOf(context, known);
  const kind = kindOf(known);
  const origin = isOffer(known) ? known.repository : context.addons.store.find(known.origin ?? '');
  return {
    label: formatted(name),
    icon: kind.icon,
    media: { ...media, tags: { genres: [strings.say(kind.label)] } },
    properties: {
      'addon.id': id,
      'addon.name': media.label,
      'addon.version': version,
      'addon.creator': plainText(author).replace(/\s*\|\s*/g, ', '),
      'addon.summary': media.details?.tagline ?? '',
      'addon.description': media.details?.plot ?? '',
      'addon.disclaimer': plainText(inEnglish(disclaimer)),
      'addon.changelog': plainText(news),
      'addon.status': strings.say(status),
      'addon.type': strings.say(kind.label),
      'addon.origin': origin ? nameOf(origin) : '',
      'addon.note': strings.say(note),
    },
  };
}
