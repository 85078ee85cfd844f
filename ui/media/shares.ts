import { isShare, isWeb, splitOrigin } from '../../system/files/paths.js';
import { msg } from '../../system/locale/message.js';
import { codeOf, messageOf } from '../../system/logging/errors.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { GuiParts, MediaParts } from './context.js';

const PROTOCOLS = [
  { scheme: 'smb', label: msg('Windows or NAS share (SMB)') },
  { scheme: 'nfs', label: msg('NFS') },
  { scheme: 'dav', label: msg('WebDAV') },
  { scheme: 'davs', label: msg('WebDAV over HTTPS') },
  { scheme: 'http', label: msg('Web server (HTTP)') },
  { scheme: 'https', label: msg('Web server (HTTPS)') },
];

/** Resolves to the URL of the server that the viewer names. */
export async function askForServer(dialogs: Dialogs): Promise<string | undefined> {
  const index = await dialogs.choose(
    msg('Network share'),
    PROTOCOLS.map(({ label }) => label),
  );
  const scheme = PROTOCOLS[index ?? -1]?.scheme;
  const typed =
    scheme && (await dialogs.askForText({ heading: msg('Name or address of the server') }))?.trim();
  if (!typed) return undefined;
  // Windows writes a share as \\server\share.
  return typed.includes('://') ? typed : `${scheme}://${typed.replaceAll('\\', '/').replace(/^\/+/, '')}`;
}

/** Asks for a login if `error` is a server's refusal. Resolves to whether the server took one. */
export async function signIn(parts: MediaParts & GuiParts, path: string, error: unknown): Promise<boolean> {
  const { core, dialogs, library } = parts;
  if (codeOf(error) !== 'EACCES' || !(isShare(path) || isWeb(path)) || /^nfs:/i.test(path)) return false;
  const server = splitOrigin(path).origin.replace(/.*[/@]/s, '');
  const user = await dialogs.askForText({ heading: msg('User name for {0}', server) });
  const password = user
    ? await dialogs.askForText({ heading: msg('Password for {0}', server), hidden: true })
    : undefined;
  if (!user || password === undefined) return false;
  try {
    await library.sources.signIn(path, user, password);
    return true;
  } catch (refusal) {
    core.notices.emit({ icon: 'error', title: msg('Signing in failed'), text: messageOf(refusal) });
    return signIn(parts, path, refusal);
  }
}
