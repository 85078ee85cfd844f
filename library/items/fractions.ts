/** Kodi keeps fractions in single precision and stores six decimals of them, and clients see the result. */
export const single = (value = 0): number => Math.fround(Math.round(Math.fround(value) * 1e6) / 1e6);
