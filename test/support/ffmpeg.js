import { execFileSync } from 'node:child_process';

/** Makes a media file. `recipe` holds ffmpeg's arguments before the output path, as a list or split at spaces. */
export function ffmpeg(recipe, output) {
  const args = Array.isArray(recipe) ? recipe : recipe.trim().split(/\s+/);
  execFileSync('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...args, output], { timeout: 60_000 });
  return output;
}
