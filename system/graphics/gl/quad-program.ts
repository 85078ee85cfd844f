import type { Surface } from './framebuffer.js';
import { gl } from './libgles.js';
import { linkProgram } from './program.js';

const VERTEX_SHADER = `
uniform vec4 projection;
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texturePosition;
layout(location = 2) in vec2 maskPosition;
layout(location = 3) in vec4 colour;
out vec2 textureAt;
out vec2 maskAt;
out vec4 tint;
void main() {
  gl_Position = vec4(position * projection.xy + projection.zw, 0.0, 1.0);
  textureAt = texturePosition;
  maskAt = maskPosition;
  tint = colour;
}`;

// Positions need high precision: half floats cannot address the texels of a large atlas.
const FRAGMENT_SHADER = `
precision highp float;
uniform sampler2D image;
uniform sampler2D mask;
in vec2 textureAt;
in vec2 maskAt;
in vec4 tint;
out vec4 pixel;
void main() {
#ifdef MASKED
  pixel = texture(image, textureAt) * texture(mask, maskAt) * tint;
#else
  pixel = texture(image, textureAt) * tint;
#endif
}`;

export const IMAGE_UNIT = 0;
export const MASK_UNIT = 1;

export class QuadProgram {
  private readonly name: number;
  private readonly projection: number;

  constructor(masked: boolean) {
    this.name = linkProgram(VERTEX_SHADER, (masked ? '#define MASKED' : '') + FRAGMENT_SHADER);
    gl.glUseProgram(this.name);
    gl.glUniform1i(gl.glGetUniformLocation(this.name, 'image'), IMAGE_UNIT);
    gl.glUniform1i(gl.glGetUniformLocation(this.name, 'mask'), MASK_UNIT);
    this.projection = gl.glGetUniformLocation(this.name, 'projection');
  }

  use({ width, height, flipped }: Surface): void {
    const down = flipped ? -1 : 1;
    gl.glUseProgram(this.name);
    gl.glUniform4f(this.projection, 2 / width, (2 * down) / height, -1, -down);
  }
}
