import koffi from 'koffi';
import { readInt } from '../../display/native/bind.js';
import { hasGles3 } from './driver.js';
import { GL, gl } from './libgles.js';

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
  throw new Error(`a shader does not compile: ${log.toString('utf8', 0, length)}`);
}

const ATTRIBUTE = /^layout\(location = (\d+)\) in (\w+) (\w+);/gm;

/** Enough for shaders that keep to what both versions can do, and call their colour `pixel`. */
function asVersion100(source: string): string {
  const spelt = source
    .replace(ATTRIBUTE, 'attribute $2 $3;')
    .replace(/^out vec4 pixel;/m, '#define pixel gl_FragColor')
    .replace(/^(in|out) /gm, 'varying ');
  return `#version 100\n#define texture texture2D\n${spelt}`;
}

/** Takes GLSL ES 3.00 without its version line, and returns the program's name. */
export function linkProgram(vertexSource: string, fragmentSource: string): number {
  const program = gl.glCreateProgram();
  const versioned = (source: string) => (hasGles3() ? `#version 300 es\n${source}` : asVersion100(source));
  attachShader(program, GL.VERTEX_SHADER, versioned(vertexSource));
  attachShader(program, GL.FRAGMENT_SHADER, versioned(fragmentSource));
  for (const [, location, , name = ''] of vertexSource.matchAll(ATTRIBUTE))
    gl.glBindAttribLocation(program, Number(location), name);
  gl.glLinkProgram(program);
  checkLinked(program);
  return program;
}
