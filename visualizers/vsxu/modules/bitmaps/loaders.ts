import type { Bitmap } from '../../../../system/graphics/frame.js';
import { allowance } from '../../allowance.js';
import { hints } from '../../hints.js';
import { defineModule, type Context, type Instance } from '../../module.js';
import { rebuilding } from '../../rebuild.js';
import type { Parameters } from '../../spec.js';
import { FILTERING, Upload, upsideDown } from './upload.js';

const FILE = `filename:resource,flip_vertical:enum?no|yes&nc=1,${hints('reload')},${FILTERING}` as const;
/** The file's contents decide how it is read, so all of these are one module. */
const OTHER_FORMATS = ['jpeg', 'jpg', 'dds'];

function loader(input: Parameters<typeof FILE>, context: Context, use: (bitmap: Bitmap) => void): Instance {
  const hold = allowance(context);
  let arrived: Bitmap | undefined;
  const request = rebuilding(input, () => {
    const name = input.filename;
    if (name === '') return;
    context.loadImage(name, (bitmap) => {
      if (name === input.filename) arrived = bitmap;
    });
  });
  request.run();
  return {
    run() {
      request.run();
      if (!arrived) return;
      hold(arrived.pixels.length);
      // In OpenGL, v = 0 is the bottom of a picture.
      use(input.flip_vertical === 'yes' ? arrived : upsideDown(arrived));
      arrived = undefined;
    },
  };
}

export const loaderModules = [
  defineModule({
    identifier: 'bitmaps;loaders;png_bitm_load',
    oldNames: OTHER_FORMATS.map((format) => `bitmaps;loaders;${format}_bitm_load`),
    description: 'A PNG, JPEG or DDS file as a bitmap.',
    inputs: FILE,
    outputs: 'bitmap:bitmap',
    create: (input, output, context) => loader(input, context, (bitmap) => (output.bitmap = bitmap)),
  }),
  defineModule({
    identifier: 'texture;loaders;png_tex_load',
    oldNames: OTHER_FORMATS.map((format) => `texture;loaders;${format}_tex_load`),
    description: 'A PNG, JPEG or DDS file as a texture.',
    inputs: FILE,
    outputs: 'texture:texture,bitmap:bitmap',
    create(input, output, context) {
      const upload = new Upload(context);
      return loader(input, context, (bitmap) => {
        output.bitmap = bitmap;
        output.texture = upload.of(bitmap);
      });
    },
  }),
  defineModule({
    identifier: 'texture;loaders;bitmap2texture',
    description: 'Makes a texture of a bitmap.',
    inputs: `bitmap:bitmap,flip_vertical:enum?no|yes&nc=1,${FILTERING}`,
    outputs: 'texture:texture',
    create(input, output, context) {
      const upload = new Upload(context);
      return rebuilding(input, () => {
        const { bitmap } = input;
        output.texture = bitmap && upload.of(input.flip_vertical === 'yes' ? upsideDown(bitmap) : bitmap);
      });
    },
  }),
];
