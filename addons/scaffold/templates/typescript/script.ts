import { addon, dialogs, localize, settings } from 'hearth-tv/sdk';

const { name } = await addon.info();
await dialogs.alert(name, await localize(30002, await settings.string('name')));
