import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { opened } from '../../../library/opened.js';
import { waitFor } from '../../../support/wait.js';
import { inOwnNamespaces } from '../namespace.js';

function mount(device, point) {
  mkdirSync(point, { recursive: true });
  execFileSync('mount', ['-t', 'tmpfs', device, point]);
}

inOwnNamespaces('drives', import.meta.url, {}, () => {
  test('are offered and announced as they come and go', async () => {
    const [first, stick] = ['/run/media/hearth-test/First', '/run/media/hearth-test/My Stick'];
    mount('none', '/run');
    mount('/dev/sdy1', first);
    const { library, notices } = opened();
    const { sources } = library;
    const drives = () => sources.drives.value.filter(({ path }) => path.includes('/hearth-test/'));
    assert.deepEqual(drives(), [{ name: 'First', path: `${first}/` }]);

    for (let round = 0; round < 2; round++) {
      mount('none', '/run/media/hearth-test/no drive');
      mount('/dev/sdz1', stick);
      await waitFor('the stick', () => drives().length > 1);
      assert.deepEqual(drives().slice(1), [{ name: 'My Stick', path: `${stick}/` }]);
      writeFileSync(`${stick}/film.mkv`, '');
      assert.equal(await sources.contains(`${stick}/film.mkv`), true);
      execFileSync('umount', [stick]);
      await waitFor('its removal', () => drives().length === 1);
      assert.equal(await sources.contains(stick), false);
    }
    assert.deepEqual(notices, ['Drive connected', 'Drive removed', 'Drive connected', 'Drive removed']);
  });
});
