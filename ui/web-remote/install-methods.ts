// Installing an add-on from a browser. The zip comes in pieces over JSON-RPC, and so under its access rules.
import { PERMISSION_TEXTS, PERMISSIONS } from '../../addons/guard/permissions.js';
import { installWarning, runsCode } from '../../addons/manifest/support.js';
import type { Installer } from '../../addons/store/install/installer.js';
import { proposedPermissions, type Step } from '../../addons/store/install/plan.js';
import { plainText } from '../../library/items/facts.js';
import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import { array, boolean, object, oneOf, string, type Infer } from '../../system/rpc/schema.js';
import { Upload } from './upload.js';

const PermissionName = oneOf(PERMISSIONS);
const Reviewed = object({
  addonid: string(),
  name: string(),
  version: string(),
  author: string(),
  notes: array(string()),
  permissions: array(object({ name: PermissionName, label: string(), help: string(), proposed: boolean() })),
});

function describe({ strings }: Core, step: Step): Infer<typeof Reviewed> {
  const { manifest, replaces, needed, newlyAsked } = step;
  const proposed = proposedPermissions(step);
  const notes = [
    needed && msg('It comes along because it is needed.'),
    replaces && msg('It replaces version {0}.', replaces.manifest.version),
    replaces && newlyAsked.length > 0 && msg('It asks for more than before.'),
    manifest.lifecycle?.state === 'broken' && msg('Its author has marked it as broken.'),
    installWarning(manifest),
  ];
  return {
    addonid: manifest.id,
    name: plainText(manifest.name),
    version: manifest.version,
    author: plainText(manifest.author),
    notes: notes.flatMap((note) => (note ? strings.say(note) : [])),
    permissions: (runsCode(manifest) || proposed.length > 0 ? PERMISSIONS : []).map((name) => ({
      name,
      label: strings.say(PERMISSION_TEXTS[name].label),
      help: strings.say(PERMISSION_TEXTS[name].help),
      proposed: proposed.includes(name),
    })),
  };
}

/** An add-on could otherwise install one with more permissions than its own. */
const forPeopleOnly = (declared: Method): Method => ({
  ...declared,
  async run(params, caller) {
    if (caller.addon !== undefined) throw new RpcError('badPermission');
    try {
      return await declared.run(params, caller);
    } catch (error) {
      throw error instanceof InputError ? new RpcError('failed', { message: error.message }) : error;
    }
  },
});

export function installMethods(core: Core, installer: Installer): Method[] {
  let current: Upload | undefined;
  function uploadWith(id: string): Upload {
    if (current?.id !== id) throw new InputError('The upload is over, or another has taken its place');
    return current;
  }
  // The other port lets a known address in without the password.
  const shared = { permission: 'ManageAddon', transport: 'http' } as const;
  return [
    method('Hearth.BeginAddonUpload', {
      ...shared,
      description:
        "Begins to receive an add-on's zip, and gives the id of the upload. It ends any other upload.",
      params: { filename: string() },
      returns: string(),
      run({ filename }) {
        current?.cancel();
        return (current = new Upload(installer, filename)).id;
      },
    }),
    command('Hearth.AppendAddonUpload', {
      ...shared,
      description: 'Takes the next piece of the zip, in Base64.',
      params: { upload: string(), data: string() },
      run: ({ upload, data }) => uploadWith(upload).append(Buffer.from(data, 'base64')),
    }),
    method('Hearth.ReviewAddonUpload', {
      ...shared,
      description:
        'Ends the zip, and lists the add-ons that it would install, with the permissions that they ask for.',
      params: { upload: string() },
      returns: array(Reviewed),
      run: async ({ upload }) => (await uploadWith(upload).review()).map((step) => describe(core, step)),
    }),
    command('Hearth.InstallAddonUpload', {
      ...shared,
      description: 'Installs the add-ons of the review, each with its list of permissions.',
      params: { upload: string(), permissions: array(array(PermissionName)) },
      run: ({ upload, permissions }) => uploadWith(upload).install(permissions),
    }),
    command('Hearth.CancelAddonUpload', {
      ...shared,
      description: 'Discards the zip, and installs nothing.',
      params: { upload: string() },
      run: ({ upload }) => uploadWith(upload).cancel(),
    }),
  ].map(forPeopleOnly);
}
