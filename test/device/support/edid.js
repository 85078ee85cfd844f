/** The EDID of a TV that prefers 1080p60, and also takes it at 50 and 24 Hz. The kernel adds 59.94 and 23.976. */
export function tvEdid() {
  const base = Buffer.alloc(128);
  base.set([0, 255, 255, 255, 255, 255, 255, 0]);
  // Version 1.3, a digital input, and the first timing is the preferred one.
  base.set([1, 3, 0x80, 0, 0, 120, 0x0a], 18);
  base.fill(1, 38, 54);
  // 148.5 MHz; 1920 + 280 by 1080 + 45; sync offsets and widths; positive sync.
  base.set([0x02, 0x3a, 0x80, 0x18, 0x71, 0x38, 0x2d, 0x40, 0x58, 0x2c, 0x45, 0, 0, 0, 0, 0, 0, 0x1e], 54);
  base[126] = 1;

  const extension = Buffer.alloc(128);
  const videoCodes = [16, 31, 32];
  extension.set([2, 3, 5 + videoCodes.length, 0, 0x40 | videoCodes.length, ...videoCodes]);
  for (const block of [base, extension]) block[127] = -block.reduce((sum, byte) => sum + byte) & 255;
  return [...base, ...extension];
}
