import { GL, gl } from './libgles.js';

export interface Driver {
  name: string;
  software: boolean;
}

export function describeDriver(): Driver {
  const name = gl.glGetString(GL.RENDERER) ?? 'unknown';
  return { name, software: /llvmpipe|softpipe|swrast|swiftshader/i.test(name) };
}

let gles3: boolean | undefined;

/** A Pi 3 has only GLES 2, to which Mesa adds vertex arrays and 32-bit indices. A thread has one driver. */
export const hasGles3 = (): boolean => (gles3 ??= !gl.glGetString(GL.VERSION)?.startsWith('OpenGL ES 2'));

export function finishDrawing(): void {
  gl.glFinish();
}

/** Puts back what GL starts with. A layer may have changed any of it, and expects it unchanged by us. */
export function resetState(): void {
  const switches = [
    GL.BLEND,
    GL.SCISSOR_TEST,
    GL.CULL_FACE,
    GL.DEPTH_TEST,
    GL.STENCIL_TEST,
    ...(hasGles3() ? [GL.RASTERIZER_DISCARD] : []),
  ];
  for (const capability of switches) gl.glDisable(capability);
  for (const target of [GL.ARRAY_BUFFER, GL.PIXEL_PACK_BUFFER, GL.PIXEL_UNPACK_BUFFER])
    gl.glBindBuffer(target, 0);
  for (const name of [GL.PACK_ALIGNMENT, GL.UNPACK_ALIGNMENT]) gl.glPixelStorei(name, 4);
  for (const name of [GL.PACK_ROW_LENGTH, GL.UNPACK_ROW_LENGTH, GL.UNPACK_SKIP_PIXELS, GL.UNPACK_SKIP_ROWS])
    gl.glPixelStorei(name, 0);
  for (const unit of [1, 0]) {
    gl.glActiveTexture(GL.TEXTURE0 + unit);
    gl.glBindTexture(GL.TEXTURE_2D, 0);
    if (hasGles3()) gl.glBindSampler(unit, 0);
  }
  gl.glBindVertexArray(0);
  gl.glUseProgram(0);
  gl.glColorMask(1, 1, 1, 1);
  gl.glBlendEquation(GL.FUNC_ADD);
}
