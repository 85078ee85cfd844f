import { withFile } from '#system/files/disk.js';

export const readSpans = (place, spans) =>
  withFile(place, (file) => spans.map(([start, length]) => file.read(start, length)));

export const crash = () => process.kill(process.pid, 'SIGKILL');
