/** What it takes to reach the card, mount a slot and reboot. A kernel may have some built in, or not at all. */
export const BOOT_MODULES = [
  ...['ext4', 'loop', 'squashfs', 'overlay'],
  ...['bcm2835_wdt', 'fixed', 'gpio-regulator', 'bcm2835', 'sdhci-iproc'],
  ...['pinctrl-brcmstb-bcm2712', 'gpio-brcmstb', 'sdhci-brcmstb'],
  'virtio_blk',
];

/** Drivers of hardware that a Pi cannot have, or that would need firmware which the image lacks. */
const UNUSED = [
  /^drivers\/gpu\/drm\/(?!vc4|v3d|virtio|display|scheduler|sysfb|clients|ttm)[^/]+\//,
  /^drivers\/net\/ethernet\/(?!broadcom\/(genet|[^/]+$)|cadence)/,
  /^drivers\/net\/wireless\/(?!broadcom\/brcm80211)/,
  /^drivers\/net\/(can|dsa|wwan)\//,
  /^drivers\/media\/(pci|i2c|usb\/gspca)\//,
  /^drivers\/scsi\/[^/]+\//,
  /^drivers\/(infiniband|iio|ata|target|message|hwtracing|ufs|mtd|clk\/qcom)\//,
  /^sound\/soc\/(?!bcm|generic|codecs\/snd-soc-(hdmi|pcm|spdif))[^/]+\//,
  /^sound\/(pci|firewire)\//,
  /^fs\/(ocfs2|gfs2|ceph|afs|nfsd|ubifs|dlm)\//,
];

/** `path` is from the kernel's folder of modules, such as `drivers/net/tun.ko.xz`. */
export const isUnusedModule = (path: string): boolean => UNUSED.some((pattern) => pattern.test(path));
