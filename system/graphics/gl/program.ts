import koffi from 'koffi';
import { readInt } from '../../display/native/bind.js';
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

/** Takes GLSL ES 3.00 without its version line, and returns the program's name. */
export function linkProgram(vertexSource: string, fragmentSource: string): number {
  const program = gl.glCreateProgram();
  attachShader(program, GL.VERTEX_SHADER, `#version 300 es\n${vertexSource}`);
  attachShader(program, GL.FRAGMENT_SHADER, `#version 300 es\n${fragmentSource}`);
  gl.glLinkProgram(program);
  checkLinked(program);
  return program;
}
