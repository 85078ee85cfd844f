// Everything that a preset can name.
import type { Library } from '../language/library.js';
import { DRAWING_CONSTANTS, drawingFunctions } from './drawing.js';
import { mapClass } from './map.js';
import { mathFunctions } from './maths.js';
import { soundFunctions, soundVariables } from './sound.js';
import type { Surroundings } from './surroundings.js';
import { drawTextMesh, meshClass, type TextMesh } from './text-mesh.js';
import { TEXTURE_CONSTANTS, textureClass, textureFunctions } from './textures.js';
import { drawTunnel, tunnelClass, type Tunnel } from './tunnel.js';
import { voicePrintClass } from './voice-print.js';

const PRINT_FUEL = 5000;

export function vortexLibrary(around: Surroundings): Library {
  const { canvas, needs, runtime } = around;
  return {
    classes: {
      Texture: textureClass(around),
      EffectBase: {},
      Map: mapClass(canvas),
      VoicePrint: voicePrintClass(around),
      Tunnel: tunnelClass(canvas),
      TunnelParameters: { ...tunnelClass(canvas), base: 'Tunnel' },
      Mesh: meshClass(around),
      TrackInfo: {
        properties: {
          Title: { type: 'string', get: () => around.moment?.track?.title ?? '' },
          TrackNumber: { type: 'int', get: () => around.moment?.track?.number ?? 0 },
        },
      },
    },
    constants: { ...DRAWING_CONSTANTS, ...TEXTURE_CONSTANTS },
    variables: {
      ...soundVariables(around),
      TIMEPASS: { type: 'float', get: () => around.moment?.elapsed ?? 0 },
      FINISHED: {
        type: 'bool',
        get: () => around.finished,
        set: (finished: boolean) => (around.finished = finished),
      },
      CurrentTrackInfo: { type: 'TrackInfo', get: () => undefined },
    },
    functions: {
      ...mathFunctions(needs.random),
      ...soundFunctions(around),
      ...drawingFunctions(around),
      ...textureFunctions(around),
      'void RenderTunnel(const Tunnel &in)': (tunnel: Tunnel) => drawTunnel(canvas, tunnel),
      'void gfxDrawMesh(Mesh@)': (mesh: TextMesh | null) => mesh && drawTextMesh(canvas, mesh),
      'uint GetSystemTime()': () => 1000 * (around.moment?.seconds ?? 0),
      'void Print(string)': (text: string) => {
        runtime.spend(PRINT_FUEL);
        needs.warn(`${needs.name}:${runtime.line}: ${text.replace(/\p{Cc}+/gu, ' ').trim()}`);
      },
    },
  };
}
