import koffi from 'koffi';
import { readInt } from '../../display/native/bind.js';
import type { Surface } from './framebuffer.js';
import { GL, gl } from './libgles.js';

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

function attachShader(program: number, type: number, source: string): void {
  const shader = gl.glCreateShader(type);
  const text = Buffer.from(source);
  gl.glShaderSource(shader, 1, BigUint64Array.of(koffi.address(text)), Int32Array.of(text.length));
  gl.glCompileShader(shader);
  gl.glAttachShader(program, shader);
  gl.glDeleteShader(shader);
}

function checkLinked(program: number): void {
  if (readInt((slot) => gl.glGetProgramiv(program, GL.LINK_STATUS, slot))) return;
  const log = Buffer.alloc(4096);
  const length = readInt((slot) => gl.glGetProgramInfoLog(program, log.length, slot, log));
  throw new Error(`the GUI's shader does not compile: ${log.toString('utf8', 0, length)}`);
}

export class QuadProgram {
  private readonly name = gl.glCreateProgram();
  private readonly projection: number;

  constructor(masked: boolean) {
    const header = `#version 300 es\n${masked ? '#define MASKED' : ''}`;
    attachShader(this.name, GL.VERTEX_SHADER, header + VERTEX_SHADER);
    attachShader(this.name, GL.FRAGMENT_SHADER, header + FRAGMENT_SHADER);
    gl.glLinkProgram(this.name);
    checkLinked(this.name);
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
