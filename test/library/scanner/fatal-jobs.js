// A kind of media whose reader brings the process down on one file.
import { walk } from '#library/scanner/process/walker.js';

export async function scan(job, roots) {
  for await (const folder of walk(job, roots)) {
    const read = async ({ name }) => {
      const path = folder.path + name;
      if (job.stamp(path)) return;
      const text = await job.attempt(path, async () => {
        const content = String(await job.files.read(path, 100));
        if (content === 'fatal') process.kill(process.pid, 'SIGKILL');
        return content;
      });
      job.write(path, () => {
        job.setStamp(path, 'read');
        if (text === 'unstorable') throw new Error('it does not fit');
        if (text) job.announce(name);
      });
    };
    await Promise.all(folder.files.map(read));
  }
}
