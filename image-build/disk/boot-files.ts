// The boot partition.
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../context.js';
import { copy, copyTree, lines, put } from '../host/files.js';
import type { Runner } from '../host/run.js';
import { sourcePath } from '../host/source-path.js';
import type { Flavour } from '../kernel/flavours.js';
import type { KernelFiles } from '../kernel/kernel.js';
import { BOOT_STATE, TRIES } from './layout.js';

const PI_3_TO_5 = /^bcm(2837|2710|2711|2712).*\.dtb$/;
const FIRMWARE = /^(bootcode\.bin|(start|fixup)4?\.(elf|dat)|LICENCE.*)$/;
const UBOOT_ENV_SIZE = 0x4000;

/** Ours, each with the GPIO controller that it names and a board that it must fit. */
const IR_OVERLAYS = [
  { name: 'gpio-ir', controller: 'gpio', boards: ['bcm2837-rpi-3-b', 'bcm2711-rpi-4-b'] },
  { name: 'gpio-ir-pi5', controller: 'rp1_gpio', boards: ['bcm2712-rpi-5-b'] },
];

export const configTxt = ({ firmwareConfig }: Flavour): string =>
  lines([
    '# Read by the firmware of the Raspberry Pi. Updates leave this file alone.',
    'arm_64bit=1',
    'kernel=u-boot.bin',
    '# U-Boot stops without a serial port.',
    'enable_uart=1',
    'disable_splash=1',
    'disable_overscan=1',
    'disable_fw_kms_setup=1',
    '# Hearth decides when the TV is woken.',
    'hdmi_ignore_cec_init=1',
    ...firmwareConfig,
    '[all]',
  ]);

/** There is no frame buffer 9, so the console is never shown. */
export const cmdlineTxt = ({ kernelArguments }: Flavour): string =>
  `${['console=tty3', 'quiet', 'fbcon=map:9', ...kernelArguments].join(' ')}\n`;

export async function bootScript(): Promise<string> {
  const values: Record<string, string> = {
    STATE_SECTOR: `0x${(BOOT_STATE.offset / 512).toString(16)}`,
    STATE_SIZE: `0x${BOOT_STATE.size.toString(16)}`,
    GOOD_TRIES: String(TRIES.good),
    TRIAL_TRIES: String(TRIES.onTrial),
  };
  return (await readFile(sourcePath('boot/boot.cmd'), 'utf8')).replace(
    /@(\w+)@/g,
    (all, name: string) => values[name] ?? all,
  );
}

async function addIrOverlays(runner: Runner, work: string, folder: string): Promise<void> {
  const template = await readFile(sourcePath('boot/gpio-ir.dts'), 'utf8');
  for (const { name, controller, boards } of IR_OVERLAYS) {
    const [source, overlay] = [join(work, `${name}.dts`), join(folder, 'overlays', `${name}.dtbo`)];
    await put(source, template.replace('@CONTROLLER@', controller));
    await put(overlay, '');
    await runner.run(['dtc', '-q', '-@', '-O', 'dtb', '-o', overlay, source]);
    // The firmware passes over an overlay that does not fit, in silence.
    for (const board of boards)
      await runner.run([
        'fdtoverlay',
        '-i',
        join(folder, `${board}.dtb`),
        '-o',
        join(work, 'merged.dtb'),
        overlay,
      ]);
  }
}

async function addDeviceTrees(
  { runner, work, flavour }: Context,
  { tree, release }: KernelFiles,
  folder: string,
): Promise<void> {
  const places = [`usr/lib/modules/${release}/dtb`, `usr/lib/linux-image-${release}`];
  const trees = places.map((place) => join(tree, place)).find((path) => existsSync(join(path, 'broadcom')));
  if (!trees) throw new Error(`the kernel's packages have device trees in neither ${places.join(' nor ')}`);
  for (const name of await readdir(join(trees, 'broadcom')))
    if (PI_3_TO_5.test(name)) await copy(join(trees, 'broadcom', name), join(folder, name));
  if (flavour.hasOverlays) return copyTree(join(trees, 'overlays'), join(folder, 'overlays'));
  // The name under which Raspberry Pi ships the tree of the later Pi 5 chip.
  await copy(join(folder, 'bcm2712-d-rpi-5-b.dtb'), join(folder, 'bcm2712d0-rpi-5-b.dtb'));
  await addIrOverlays(runner, work, folder);
}

export async function writeBootFiles(context: Context, kernel: KernelFiles, folder: string): Promise<void> {
  const { runner, work, flavour } = context;
  await copyTree(join(kernel.tree, 'usr/lib/raspi-firmware'), folder, (path) => FIRMWARE.test(path));
  await copy(join(kernel.tree, 'usr/lib/u-boot/rpi_arm64/u-boot.bin'), join(folder, 'u-boot.bin'));
  await addDeviceTrees(context, kernel, folder);
  await put(join(folder, 'config.txt'), configTxt(flavour));
  await put(join(folder, 'cmdline.txt'), cmdlineTxt(flavour));
  const example = sourcePath('hearth.example.toml');
  if (existsSync(example)) await copy(example, join(folder, 'hearth.example.toml'));

  const script = join(work, 'boot.cmd');
  await put(script, await bootScript());
  await runner.run([
    'mkimage',
    '-A',
    'arm64',
    '-T',
    'script',
    '-C',
    'none',
    '-d',
    script,
    join(folder, 'boot.scr'),
  ]);
  await runner.run([
    'mkenvimage',
    '-s',
    String(UBOOT_ENV_SIZE),
    '-o',
    join(folder, 'uboot.env'),
    sourcePath('boot/uboot.txt'),
  ]);
}
