export const KERNELS = ['raspberrypi', 'debian'] as const;
export type Kernel = (typeof KERNELS)[number];

export const COMPRESSIONS = ['best', 'fast'] as const;
export type Compression = (typeof COMPRESSIONS)[number];

/** Paths are absolute. */
export interface BuildOptions {
  kernel: Kernel;
  imageVersion: string;
  out: string;
  cache: string;
  compression: Compression;
  mirror?: string;
  securityMirror?: string;
  raspberrypiKeyring?: string;
  /** A hearth.toml. */
  config?: string;
  /** A folder that is laid over the root. */
  overlay?: string;
  key?: string;
  cert?: string;
  /** Where the image will be published. */
  url?: string;
  bundleOnly?: boolean;
}

/** What /usr/lib/hearth/image.json holds. */
export interface Identity {
  version: string;
  kernel: Kernel;
  /** ISO 8601. */
  built: string;
}
