// What the player's end-to-end tests share.
import { waitFor } from '../support/wait.js';

export async function open(box, item, options) {
  box.inbox.length = 0;
  await box.call('Player.Open', { item: typeof item === 'string' ? { file: item } : item, options });
  return box.notification('Player.OnAVStart');
}

export async function stopAll(box) {
  for (const { playerid } of await box.call('Player.GetActivePlayers'))
    await box.call('Player.Stop', { playerid });
  for (const playlistid of [0, 1]) await box.call('Playlist.Clear', { playlistid });
}

export async function property(box, playerid, name) {
  return (await box.call('Player.GetProperties', { playerid, properties: [name] }))[name];
}

export async function secondsPlayed(box, playerid) {
  const { minutes, seconds } = await property(box, playerid, 'time');
  return minutes * 60 + seconds;
}

export const act = (box, action) => box.call('Input.ExecuteAction', { action });

export const set = (box, setting, value) => box.call('Settings.SetSettingValue', { setting, value });

/** Waits for a line of the log that comes after `since`, an earlier length of the output. */
export const logged = (box, pattern, since = 0) =>
  waitFor(
    () => `${pattern} in:\n${box.output.slice(since)}`,
    () => pattern.test(box.output.slice(since)),
  );
