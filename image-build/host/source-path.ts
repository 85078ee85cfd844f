import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the package, seen from dist/image-build/host/. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** A file of image-build/ that is not compiled. */
export const sourcePath = (path: string): string => join(PACKAGE_ROOT, 'image-build', path);
