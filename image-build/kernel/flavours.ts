// All that differs between the two kernels.
import type { Kernel } from '../options.js';

export const SUITE = 'trixie';
export const RASPBERRYPI_ARCHIVE = 'archive.raspberrypi.com';

export interface Flavour {
  /** The package that depends on the current kernel. */
  kernelPackage: string;
  /** Which packages come from beyond Debian's release, and how apt tells that archive. */
  extra: { packages: string[]; pin: string };
  /** Lines of config.txt. */
  firmwareConfig: string[];
  /** Added to cmdline.txt. */
  kernelArguments: string[];
  /** Whether the kernel comes with Raspberry Pi's overlays. If not, it gets ours. */
  hasOverlays: boolean;
  /** Links in the root, with their targets. */
  links: Record<string, string>;
}

export const FLAVOURS: Record<Kernel, Flavour> = {
  debian: {
    kernelPackage: 'linux-image-arm64',
    // The release's own kernel has no display on a Pi 5.
    extra: { packages: ['src:linux', 'src:linux-signed-arm64'], pin: `release n=${SUITE}-backports` },
    firmwareConfig: [
      'upstream_kernel=1',
      '',
      '# An infrared receiver. gpio_pin is the number of the GPIO, not of the pin on the header.',
      '[pi3]',
      'dtoverlay=gpio-ir,gpio_pin=18',
      '[pi4]',
      'dtoverlay=gpio-ir,gpio_pin=18',
      '[pi5]',
      'dtoverlay=gpio-ir-pi5,gpio_pin=18',
    ],
    // The GPU draws into this pool, which has 64 MB otherwise.
    kernelArguments: ['cma=256M'],
    hasOverlays: false,
    links: {},
  },
  raspberrypi: {
    // This one has 4 kB pages, and runs on Pi 3, 4 and 5.
    kernelPackage: 'linux-image-rpi-v8',
    extra: {
      packages: ['src:linux', 'src:ffmpeg', 'raspi-firmware', 'firmware-brcm80211'],
      pin: `origin ${RASPBERRYPI_ARCHIVE}`,
    },
    firmwareConfig: [
      'dtoverlay=vc4-kms-v3d',
      'max_framebuffers=2',
      'dtparam=audio=on',
      '',
      '# An infrared receiver. gpio_pin is the number of the GPIO, not of the pin on the header.',
      'dtoverlay=gpio-ir,gpio_pin=18',
    ],
    // It would stay at its lowest speed: Raspberry Pi OS changes that with a script.
    kernelArguments: ['cpufreq.default_governor=ondemand'],
    hasOverlays: true,
    // This kernel does not know the key that Debian signs the list of Wi-Fi channels with.
    links: {
      'usr/lib/firmware/regulatory.db': 'regulatory.db-upstream',
      'usr/lib/firmware/regulatory.db.p7s': 'regulatory.db.p7s-upstream',
    },
  },
};
