import type { Texture } from '../../drawing/recording.js';
import type { HostClass, Natives } from '../language/library.js';
import type { Sheet } from './canvas.js';
import type { Surroundings } from './surroundings.js';

export const TEXTURE_CONSTANTS = {
  NULL: 0,
  TEXTURE_FRAMEBUFFER: 1,
  TEXTURE_NEXTPRESET: 2,
  TEXTURE_CURRPRESET: 3,
  TEXTURE_ALBUMART: 4,
};
const TARGET_FUEL = 200_000;

class ScriptTexture implements Sheet {
  texture: Texture | undefined;
  isTarget = false;

  constructor(private readonly around: Surroundings) {}

  load(name: string): void {
    this.release();
    this.texture = this.around.image(name);
  }

  becomeTarget(): void {
    this.release();
    this.around.runtime.spend(TARGET_FUEL);
    this.texture = this.around.canvas.graphics.textures.target({ size: 1, topDown: true });
    this.isTarget = true;
  }

  release(): void {
    if (this.texture && this.isTarget) this.around.canvas.graphics.textures.delete(this.texture);
    this.isTarget = false;
  }
}

export const textureClass = (around: Surroundings): HostClass => ({
  create: () => new ScriptTexture(around),
  methods: {
    'void LoadTexture(string)': (texture: ScriptTexture, name: string) => texture.load(name),
    'void CreateTexture()': (texture: ScriptTexture) => texture.becomeTarget(),
  },
});

function numbered({ canvas, moment }: Surroundings, id: number): Sheet | undefined {
  switch (id) {
    case TEXTURE_CONSTANTS.TEXTURE_FRAMEBUFFER:
      return canvas.screen();
    case TEXTURE_CONSTANTS.TEXTURE_NEXTPRESET:
      return { texture: moment?.to, isTarget: false, isOpaque: true };
    case TEXTURE_CONSTANTS.TEXTURE_CURRPRESET:
      return { texture: moment?.from, isTarget: false, isOpaque: true };
    case TEXTURE_CONSTANTS.TEXTURE_ALBUMART:
      return { texture: moment?.albumArt, isTarget: false };
    default:
      return undefined;
  }
}

export function textureFunctions(around: Surroundings): Natives {
  const { canvas } = around;
  const ofObjects = ['Texture@', 'EffectBase@'].map((type): Natives => ({
    [`void gfxSetTexture(${type})`]: (sheet: Sheet | null) => canvas.setTexture(sheet),
    [`void gfxSetEnvTexture(${type})`]: (sheet: Sheet | null) => canvas.setTexture(sheet, true),
    [`void gfxSetRenderTarget(${type})`]: (sheet: Sheet | null) => canvas.setTarget(sheet),
  }));
  return {
    ...ofObjects[0],
    ...ofObjects[1],
    'void gfxSetTexture(uint)': (id: number) => canvas.setTexture(numbered(around, id)),
    'void gfxSetEnvTexture(uint)': (id: number) => canvas.setTexture(numbered(around, id), true),
    'void gfxSetRenderTarget(int)': () => canvas.setTarget(undefined),
  };
}
