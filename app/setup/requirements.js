// What Hearth needs of the system. Set-up installs from this table, and `hearth doctor` reports from it.

/**
 * @typedef {object} Requirement
 * @property {string} name
 * @property {string} use what it is for
 * @property {'library' | 'driver' | 'command' | 'font' | 'file' | 'package'} kind how to look for it
 * @property {string[]} anyOf what to look for: sonames, Mesa drivers, commands, fontconfig patterns and so on
 * @property {string[]} packages its names in Debian and Ubuntu releases; the first that apt offers is taken
 * @property {boolean} optional whether Hearth is of use without it
 */

/**
 * @param {Requirement['kind']} kind
 * @returns {(name: string, use: string, anyOf: string | string[], ...packages: string[]) => Requirement}
 */
const requirement =
  (kind) =>
  (name, use, anyOf, ...packages) => ({ name, use, kind, anyOf: [anyOf].flat(), packages, optional: false });

const library = requirement('library');
const driver = requirement('driver');
const command = requirement('command');
const font = requirement('font');
const file = requirement('file');
const debianPackage = requirement('package');

/** @type {(needed: Requirement) => Requirement} */
const optional = (needed) => ({ ...needed, optional: true });

export const TO_RUN = [
  library('libmpv', 'playback', ['libmpv.so.2', 'libmpv.so.1'], 'libmpv2', 'libmpv1'),
  library('EGL', 'drawing', 'libEGL.so.1', 'libegl1'),
  library('OpenGL ES', 'drawing', 'libGLESv2.so.2', 'libgles2'),
  library("Mesa's EGL", 'drawing', 'libEGL_mesa.so.0', 'libegl-mesa0'),
  driver("Mesa's drivers", 'drawing', ['swrast_dri.so', 'kms_swrast_dri.so'], 'libgl1-mesa-dri'),
  library('GBM', 'drawing on a console', 'libgbm.so.1', 'libgbm1'),
  library('libdrm', 'drawing on a console', 'libdrm.so.2', 'libdrm2'),
  library('Pango and Cairo', 'text', 'libpangocairo-1.0.so.0', 'libpangocairo-1.0-0'),
  command('fontconfig', 'finding fonts', 'fc-list', 'fontconfig'),
  ...[
    library('SDL2', 'a window on a desktop', 'libSDL2-2.0.so.0', 'libsdl2-2.0-0'),
    library('xkbcommon', 'typing on a console', 'libxkbcommon.so.0', 'libxkbcommon0'),
    library('libsmbclient', 'SMB shares', 'libsmbclient.so.0', 'libsmbclient0', 'libsmbclient'),
    library(
      'libnfs',
      'NFS shares',
      ['libnfs.so.13', 'libnfs.so.14', 'libnfs.so.16', 'libnfs.so.17'],
      'libnfs14',
      'libnfs13',
      'libnfs16',
    ),
    command('bubblewrap', 'the sandbox of add-ons', 'bwrap', 'bubblewrap'),
    file('Python', 'add-ons', '/usr/bin/python3', 'python3'),
    command('ffmpeg', 'recordings and demo media', 'ffmpeg', 'ffmpeg'),
    file(
      'CA certificates',
      'HTTPS streams',
      ['/etc/ssl/certs/ca-certificates.crt', '/etc/ssl/cert.pem'],
      'ca-certificates',
    ),
    font('Inter', "the default skin's text", 'Inter', 'fonts-inter'),
    font('Noto Sans', 'text in other scripts', 'Noto Sans Devanagari', 'fonts-noto-core'),
    font('a CJK font', 'Chinese, Japanese and Korean', ':charset=4e2d 3042 d55c', 'fonts-wqy-microhei'),
    font('an emoji font', 'emoji in names', ':charset=1f600:color=true', 'fonts-noto-color-emoji'),
  ].map(optional),
];

/** Only where npm cannot download a binary of better-sqlite3. */
export const TO_COMPILE = [
  command('Python', 'compiling native modules', 'python3', 'python3'),
  command('make', 'compiling native modules', 'make', 'make'),
  command('g++', 'compiling native modules', 'g++', 'g++'),
];

export const TO_TEST = [
  command('Xvfb', 'tests of the desktop window', 'Xvfb', 'xvfb'),
  command('xauth', 'tests of the desktop window', 'xauth', 'xauth'),
  command('xdotool', 'tests of the desktop window', 'xdotool', 'xdotool'),
  command('script', 'tests of what a terminal is shown', 'script', 'bsdutils'),
  command('dbus-daemon', 'tests of power and USB drives', 'dbus-daemon', 'dbus-daemon', 'dbus'),
  debianPackage('flake8', 'checking the Python modules', 'flake8', 'flake8'),
  debianPackage('mypy', 'checking the Python modules', 'mypy', 'mypy'),
  optional(command('ip', 'tests of NFS and mDNS', 'ip', 'iproute2')),
  optional(command('openssl', 'tests of TLS', 'openssl', 'openssl')),
  optional(command('Chromium', 'tests of the web remote', 'chromium', 'chromium')),
];

/** Unpacked by test-servers.js, and never installed. */
export const TEST_SERVERS = {
  smb: ['samba', 'samba-common-bin'],
  web: ['lighttpd', 'lighttpd-mod-webdav'],
  nfs: ['nfs-ganesha', 'nfs-ganesha-vfs', 'rpcbind'],
  mqtt: ['mosquitto'],
  kodiSend: ['kodi-eventclients-kodi-send'],
};

/** Unpacked in the same way, for the guest of the device tests. */
export const IR_TOOLS = ['lirc', 'ir-keytable'];

export const TO_TEST_DEVICES = [
  command('QEMU', 'the guest of the device tests', 'qemu-system-x86_64', 'qemu-system-x86'),
  command('cpio', "the guest's initramfs", 'cpio', 'cpio'),
  debianPackage('a static BusyBox', "the guest's shell", 'busybox-static', 'busybox-static'),
  command('cec-ctl', 'the TV of the CEC tests', 'cec-ctl', 'v4l-utils'),
  command('kmod', "the guest's kernel modules", 'modprobe', 'kmod'),
];

const FOR_OTHER_MACHINES = [
  file(
    'QEMU for programs',
    'running arm64 programs',
    '/usr/lib/binfmt.d/qemu-aarch64.conf',
    'qemu-user-static',
  ),
  command('aarch64-linux-gnu-g++', 'compiling for arm64', 'aarch64-linux-gnu-g++', 'g++-aarch64-linux-gnu'),
];

export const TO_BUILD_IMAGE = [
  command('mmdebstrap', 'installing Debian', 'mmdebstrap', 'mmdebstrap'),
  file(
    "Debian's keys",
    'checking its packages',
    '/usr/share/keyrings/debian-archive-keyring.gpg',
    'debian-archive-keyring',
  ),
  ...(process.arch === 'arm64' ? TO_COMPILE : FOR_OTHER_MACHINES),
  command('npm', "fetching Hearth's packages", 'npm', 'npm'),
  command('depmod', 'kernel modules', 'depmod', 'kmod'),
  command('xz', 'kernel modules', 'xz', 'xz-utils'),
  command('cpio', 'the initramfs', 'cpio', 'cpio'),
  command('dtc', 'the infrared overlay', 'dtc', 'device-tree-compiler'),
  command('mkimage', "U-Boot's script", 'mkimage', 'u-boot-tools'),
  command('mksquashfs', 'compressing the root', 'mksquashfs', 'squashfs-tools'),
  command('mke2fs', 'the slots', 'mke2fs', 'e2fsprogs'),
  command('mkdosfs', 'the boot partition', 'mkdosfs', 'dosfstools'),
  command('mcopy', 'the boot partition', 'mcopy', 'mtools'),
  command('genimage', 'laying out the card', 'genimage', 'genimage'),
  command('openssl', 'making the signing key', 'openssl', 'openssl'),
  command('rauc', 'signing updates', 'rauc', 'rauc'),
];

export const TO_TEST_IMAGE = [
  command('QEMU for arm64', 'booting the image', 'qemu-system-aarch64', 'qemu-system-arm'),
  command('ssh', 'looking into the guest', 'ssh', 'openssh-client'),
];

/** npm packages with a binary, and code that makes each load it. */
export const NATIVE_MODULES = [
  { name: 'koffi', use: 'calling system libraries', trial: "require('koffi').load('libc.so.6')" },
  { name: 'sharp', use: 'images', trial: "require('sharp')" },
  {
    name: 'better-sqlite3',
    use: 'the database',
    trial: "new (require('better-sqlite3'))(':memory:').close()",
  },
];
