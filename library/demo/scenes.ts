import { mix, type Canvas } from './canvas.js';
import { dunes, lighthouse, ranges, ridge, water } from './land.js';
import { aurora, birds, clouds, lightBeam, ringedPlanet, sky, stars, sun } from './sky.js';

/** In a film the foreground passes faster than the backdrop, which gives depth. */
export interface Scene {
  backdrop(canvas: Canvas): void;
  foreground(canvas: Canvas): void;
}

export const SUNSET: Scene = {
  backdrop(canvas) {
    sky(canvas, 620, ['#1d1646', '#52276b', '#b4426e', '#f4784f', '#ffc370']);
    stars(canvas, 500, 260);
    sun(canvas, [0, 470], 66, '#fff3cf', '#ffb35c');
    clouds(canvas, [170, 400], '#ffb48a', 0.5);
    birds(canvas, [90, 350], '#4a1c4a');
    const far = { y: 535, rise: 85, span: 560, dip: 50, colour: '#c9527a', jagged: true };
    ranges(canvas, 5, far, { y: 830, rise: 70, span: 480, colour: '#2b1240', pines: 44 }, '#ff9a70');
  },
  foreground: (canvas) =>
    ridge(canvas, { y: 945, rise: 35, span: 500, dip: 25, colour: '#120820', pines: 190 }),
};

export const AURORA: Scene = {
  backdrop(canvas) {
    sky(canvas, 680, ['#030818', '#071c38', '#0b3a52', '#17707a']);
    stars(canvas, 1500, 760);
    canvas.glow([0, 430], [1300, 420], '#22d6a0', 0.4);
    aurora(canvas, 300, 110, ['#b04be0', '#39d8d0']);
    aurora(canvas, 440, -130, ['#3c8cf0', '#5dffa8']);
    ridge(canvas, { y: 560, rise: 62, span: 300, colour: '#5f9fb4', haze: '#0a2440', jagged: true });
    ridge(canvas, { y: 672, rise: 22, span: 400, dip: 14, colour: '#061527', pines: 26 });
    water(canvas, 705, '#030b1c', '#8fffd8');
  },
  foreground: (canvas) =>
    ridge(canvas, { y: 975, rise: 25, span: 500, dip: 40, colour: '#01040c', pines: 210 }),
};

export const DESERT: Scene = {
  backdrop(canvas) {
    sky(canvas, 590, ['#17456b', '#3f7f95', '#b5b09a', '#fbc684', '#ffdf9e']);
    sun(canvas, [40, 400], 80, '#fffbe6', '#ffd98a');
    clouds(canvas, [120, 330], '#ffe6c4', 0.3);
    ridge(canvas, { y: 572, rise: 26, span: 340, colour: '#e3a577', haze: '#f8c98c', jagged: true });
    for (let row = 0; row < 4; row++) {
      const share = row / 3;
      dunes(canvas, 612 + 190 * share ** 1.4, 150 + 380 * share, [
        mix('#fbc37c', '#f2903a', share),
        mix('#d98c62', '#7a2c2a', share),
      ]);
    }
  },
  foreground: (canvas) => dunes(canvas, 1000, 760, ['#c9592b', '#3b1420']),
};

export const COAST: Scene = {
  backdrop(canvas) {
    sky(canvas, 660, ['#0a1238', '#1c2f6e', '#4b559c', '#b57aa6', '#f7b49c']);
    stars(canvas, 1000, 470);
    sun(canvas, [-170, 250], 44, '#fff6e6', '#6f86d6');
    clouds(canvas, [400, 600], '#ffc6b8', 0.42);
    ridge(canvas, { y: 640, rise: 40, span: 520, dip: 90, colour: '#4d4888', haze: '#8a6a9e' });
    water(canvas, 660, '#0a1440', '#ffe9d6', -170);
    lightBeam(canvas, [90, 431], 1300, '#ffe2a0');
    lighthouse(canvas, [90, 630], '#0d1030', '#fff1bd');
  },
  foreground: (canvas) =>
    ridge(canvas, { y: 955, rise: 42, span: 380, dip: 50, colour: '#05071a', jagged: true }),
};

export const VALLEY: Scene = {
  backdrop(canvas) {
    sky(canvas, 520, ['#4f9aa3', '#9cc9bb', '#e6e8c2', '#fff2c4']);
    sun(canvas, [-30, 300], 54, '#fffff2', '#fff6c8');
    clouds(canvas, [90, 320], '#ffffff', 0.4);
    birds(canvas, [-250, 400], '#2f6662');
    const far = { y: 450, rise: 80, span: 620, dip: 60, colour: '#8dbdb0', jagged: true };
    ranges(canvas, 6, far, { y: 810, rise: 85, span: 520, dip: 50, colour: '#0f4447', pines: 62 }, '#eef3d2');
    clouds(canvas, [590, 780], '#eef3d2', 0.2);
  },
  foreground: (canvas) =>
    ridge(canvas, { y: 950, rise: 35, span: 460, dip: 35, colour: '#04191e', pines: 200 }),
};

export const PLANET: Scene = {
  backdrop(canvas) {
    sky(canvas, 700, ['#07061a', '#1a1038', '#47194a', '#a3323f', '#f0793e']);
    stars(canvas, 2000, 640);
    canvas.glow([-700, 180], [900, 330], '#5a48d8', 0.45);
    ringedPlanet(canvas, [0, 340], 148, ['#ffe3b8', '#e0785a', '#26103a']);
    canvas.add('circle', { cx: -430, cy: 190, r: 15, fill: '#d8b8c8' });
    const far = { y: 665, rise: 55, span: 380, dip: 25, colour: '#93303f', jagged: true };
    ranges(
      canvas,
      4,
      far,
      { y: 850, rise: 60, span: 560, dip: 20, colour: '#2a0c22', jagged: true },
      '#f0703c',
    );
  },
  foreground: (canvas) =>
    ridge(canvas, { y: 940, rise: 55, span: 520, dip: 40, colour: '#0e0410', jagged: true }),
};
