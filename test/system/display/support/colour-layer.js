// A layer whose top half has the colour that it was last sent, over a white bottom half. It reports each call.
import { GL, gl } from '#system/graphics/gl/libgles.js';

function fill(colour, y, width, height) {
  gl.glScissor(0, y, width, height);
  gl.glClearColor(...colour.map((value) => value / 255));
  gl.glClear(GL.COLOR_BUFFER_BIT);
}

export function createLayer(host, colour) {
  if (!colour) throw new Error('no colour given');
  host.post({ call: 'create', videoPlane: host.videoPlane, hasGl: host.glFunction('glClear') !== 0n });
  return {
    draw(target) {
      const { width, height, flipped } = target;
      // The scissor test is left on, as a careless layer would.
      gl.glEnable(GL.SCISSOR_TEST);
      fill([255, 255, 255, 255], 0, width, height);
      fill(colour, flipped ? height / 2 : 0, width, height / 2);
      host.post({ call: 'draw', ...target });
    },
    skip: () => host.post({ call: 'skip' }),
    presented: () => host.post({ call: 'presented' }),
    receive(message) {
      if (message === 'throw') throw new Error('the layer broke');
      if (message === 'crash') return void Promise.reject(new Error('the thread broke'));
      colour = message;
      host.invalidate();
    },
    dispose: () => host.post({ call: 'dispose' }),
  };
}
