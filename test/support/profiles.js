import { Profiles } from '#system/profiles/profiles.js';
import { openHome } from '#system/files/locations.js';
import { scratchFolder } from './scratch.js';

/** A home folder with these `{ name, pin }` beside the master, who is the current profile. */
export async function homeWithProfiles(wanted) {
  const home = openHome(scratchFolder());
  const profiles = new Profiles({ home });
  for (const { name, pin } of wanted) {
    await profiles.add(name);
    if (pin) await profiles.setPin(profiles.all.value.at(-1).id, pin);
  }
  return home.root;
}
