import { formatTimestamp } from '../../system/locale/format.js';
import { InputError } from '../../system/logging/errors.js';
import { fieldList } from '../../system/rpc/common-types.js';
import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import { array, integer, named, object, optional, string, type Infer } from '../../system/rpc/schema.js';
import { filterSchema, LibraryId } from '../query/rpc-types.js';
import type { Copies } from './cache/copies.js';
import type { Texture } from './cache/shelf.js';
import { TEXTURE_FIELD_NAMES } from './cache/texture-fields.js';
import { imageUrl } from './image-url.js';

const Fields = named(
  'Textures.Fields.Texture',
  fieldList(['url', 'cachedurl', 'lasthashcheck', 'imagehash', 'sizes']),
);
const Size = named(
  'Textures.Details.Size',
  object({ height: integer(), lastused: string(), size: integer(), usecount: integer(), width: integer() }),
);
const Details = named(
  'Textures.Details.Texture',
  object({
    cachedurl: optional(string()),
    imagehash: optional(string()),
    lasthashcheck: optional(string()),
    sizes: optional(array(Size)),
    textureid: LibraryId,
    url: optional(string()),
  }),
);

function detailsOf(texture: Texture, fields: Infer<typeof Fields>): Infer<typeof Details> {
  const { id, url, file, stamp, made, width, height, uses, used } = texture;
  const values = {
    url: imageUrl(url),
    cachedurl: file,
    imagehash: stamp,
    lasthashcheck: formatTimestamp(new Date(made)),
    // Kodi numbers an image's sizes, and only ever keeps the first.
    sizes: [{ height, lastused: formatTimestamp(new Date(used)), size: 1, usecount: uses, width }],
  };
  return { textureid: id, ...Object.fromEntries(fields.map((field) => [field, values[field]])) };
}

export const textureMethods = (copies: Copies): Method[] => [
  method('Textures.GetTextures', {
    description: 'Lists the images in the artwork cache',
    permission: 'ReadData',
    params: { properties: optional(Fields), filter: optional(filterSchema('Textures', TEXTURE_FIELD_NAMES)) },
    returns: object({ textures: array(Details) }),
    run: async ({ properties = [], filter }) => {
      const textures = await copies.list(filter).catch((error: unknown) => {
        throw error instanceof InputError ? new RpcError('invalidParams', { message: error.message }) : error;
      });
      return { textures: textures.map((texture) => detailsOf(texture, properties)) };
    },
  }),
  command('Textures.RemoveTexture', {
    description: 'Removes an image from the artwork cache, so that it is read anew',
    permission: 'RemoveData',
    params: { textureid: LibraryId },
    run: async ({ textureid }) => {
      if (!(await copies.remove(textureid))) throw new RpcError('invalidParams');
    },
  }),
];
