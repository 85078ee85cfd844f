import { readInt } from '../../display/native/bind.js';
import type { Rect } from '../frame.js';
import { hasGles3, resetState } from './driver.js';
import { drawOn, lowestY, type Framebuffer, type Surface } from './framebuffer.js';
import { GL, gl } from './libgles.js';
import { linkProgram } from './program.js';

const VERTEX_SHADER = `
layout(location = 0) in vec4 corner;
out vec2 at;
void main() {
  gl_Position = vec4(corner.xy, 0.0, 1.0);
  at = corner.zw;
}`;

const FRAGMENT_SHADER = `
precision highp float;
uniform sampler2D image;
in vec2 at;
out vec4 pixel;
void main() { pixel = texture(image, at); }`;

/** Copies a framebuffer onto a surface, upright and scaled to fit, without blending. */
export class Copier {
  private drawing?: { program: number; buffer: number };

  /** It leaves `to` as the surface that is drawn on, and may unbind all else. */
  copy(
    from: Framebuffer,
    to: Surface,
    rect: Rect = { x: 0, y: 0, width: to.width, height: to.height },
  ): void {
    const [x, y, upright] = [rect.x, lowestY(to, rect), from.flipped === to.flipped];
    drawOn(to);
    if (hasGles3()) {
      const [low, high] = upright ? [y, y + rect.height] : [y + rect.height, y];
      const filter = from.width === rect.width && from.height === rect.height ? GL.NEAREST : GL.LINEAR;
      gl.glBindFramebuffer(GL.READ_FRAMEBUFFER, from.framebuffer);
      gl.glBlitFramebuffer(
        0,
        0,
        from.width,
        from.height,
        x,
        low,
        x + rect.width,
        high,
        GL.COLOR_BUFFER_BIT,
        filter,
      );
    } else {
      gl.glViewport(x, y, rect.width, rect.height);
      this.drawAcrossViewport(from, upright);
    }
    drawOn(to);
  }

  delete(): void {
    if (!this.drawing) return;
    gl.glDeleteProgram(this.drawing.program);
    gl.glDeleteBuffers(1, Uint32Array.of(this.drawing.buffer));
  }

  /** GLES 2 has no blit. One triangle covers the viewport. */
  private drawAcrossViewport(from: Framebuffer, upright: boolean): void {
    this.drawing ??= {
      program: linkProgram(VERTEX_SHADER, FRAGMENT_SHADER),
      buffer: readInt((slot) => gl.glGenBuffers(1, slot)),
    };
    const [low, high] = upright ? [0, 2] : [1, -1];
    const corners = Float32Array.of(-1, -1, 0, low, 3, -1, 2, low, -1, 3, 0, high);
    resetState();
    gl.glUseProgram(this.drawing.program);
    from.texture.bind(0);
    from.texture.sample(GL.LINEAR, GL.LINEAR, GL.CLAMP_TO_EDGE);
    gl.glBindBuffer(GL.ARRAY_BUFFER, this.drawing.buffer);
    gl.glBufferData(GL.ARRAY_BUFFER, corners.byteLength, corners, GL.STREAM_DRAW);
    gl.glEnableVertexAttribArray(0);
    gl.glVertexAttribPointer(0, 4, GL.FLOAT, 0, 0, 0);
    gl.glDrawArrays(GL.TRIANGLES, 0, 3);
  }
}
