import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { COMPRESSIONS, KERNELS, type BuildOptions } from '../../image-build/options.js';
import { packageVersion } from '../../system/files/locations.js';
import { choiceOption } from './options.js';
import { parseFolder } from './values.js';

/** It goes into file names and RAUC's manifest. */
function parseVersion(text: string): string {
  if (/^\w[\w.+~-]{0,63}$/.test(text)) return text;
  throw new InvalidArgumentError('Use letters, digits and . + ~ - only, such as 1.2.0.');
}

function parseAddress(text: string): string {
  if (/^https?:\/\/\S+$/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Give an address that begins with http:// or https://.');
}

export function addImageCommands(program: Command): void {
  const cache = join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'hearth/image');
  program
    .command('image')
    .description('make the SD-card image')
    .command('build')
    .description('build the image for Raspberry Pi 3, 4 and 5, and a signed update bundle')
    .addOption(choiceOption('--kernel <kind>', 'whose kernel and ffmpeg to take', KERNELS).default('debian'))
    .option('--config <file>', 'a hearth.toml to put on the card', parseFolder)
    .option('--overlay <dir>', 'files to lay over the root', parseFolder)
    .option('--image-version <version>', 'the version that the box shows', parseVersion, packageVersion())
    .option('--key <file>', 'the key that signs updates (default: one made on first use)', parseFolder)
    .option('--cert <file>', 'its certificate, which the image trusts', parseFolder)
    .option('--mirror <url>', "a Debian mirror (default: that of this machine's apt)", parseAddress)
    .option(
      '--security-mirror <url>',
      "a mirror of Debian's security updates (default: likewise)",
      parseAddress,
    )
    .option('--raspberrypi-keyring <file>', "the key of Raspberry Pi's archive", parseFolder)
    .option(
      '--url <url>',
      'the folder where the image will be published, for the Imager manifest',
      parseAddress,
    )
    .addOption(choiceOption('--compression <kind>', 'of the root', COMPRESSIONS).default('best'))
    .option('--bundle-only', 'make the update bundle, and no image')
    .option('--out <dir>', 'where the results go', parseFolder, resolve('image-out'))
    .option('--cache <dir>', 'where the base root is kept between builds', parseFolder, cache)
    .action(async (options: BuildOptions) => {
      const { buildImage } = await import('../../image-build/build.js');
      const { Progress } = await import('../../image-build/host/progress.js');
      const { NEEDS } = await import('./image-needs.js');
      for (const path of await buildImage(options, NEEDS, new Progress(process.stderr))) console.log(path);
    });
}
