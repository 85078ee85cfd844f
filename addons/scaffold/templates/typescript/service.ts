import { addon, box, dialogs, localize, log, player, settings } from 'hearth-tv/sdk';

async function greet(): Promise<void> {
  const { name } = await addon.info();
  await dialogs.notify(name, await localize(30002, await settings.string('name')));
}

// While it listens to anything, a service runs until the box stops.
settings.onChange(greet);
player.on('start', async () => log.info('Now playing', await box.label('Player.Title')));

await greet();
