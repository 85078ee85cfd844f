/** Kodi's classes, each with the largest width and height that it takes. Skins have a badge for each. */
const RESOLUTIONS: [string, number, number][] = [
  ['480', 720, 480],
  ['576', 768, 576],
  ['540', 960, 544],
  ['720', 1280, 962],
  ['1080', 1920, 1440],
  ['4K', 4096, 3072],
  ['8K', 8192, 6144],
];

export function resolutionOf(picture: { width: number; height: number } | undefined): string {
  const fitting =
    picture && RESOLUTIONS.find(([, width, height]) => picture.width <= width && picture.height <= height);
  return fitting?.[0] ?? '';
}
