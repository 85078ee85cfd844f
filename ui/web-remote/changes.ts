// How the page hears of changes. A browser cannot give the password from the QR code to a WebSocket.
import type { Core } from '../../system/core.js';
import { Topic } from '../../system/events/topic.js';
import type { Route } from '../../system/rpc/http/route.js';
import { LONG_POLL_MS, send } from './routes.js';

const SHOWN_ON_THE_PAGE = /^(Player|Playlist|Application|Input)\./;

/** Answers once the revision is another than the one in the path, and says what the TV asks to have typed. */
export function changesRoute({ rpc }: Core): Route {
  const changed = new Topic();
  // A page that was open before a restart must not find its old number again.
  let revision = Date.now();
  const questions: object[] = [];
  rpc.notifications.on(({ method, data }) => {
    if (!SHOWN_ON_THE_PAGE.test(method)) return;
    revision++;
    if (method === 'Input.OnInputRequested') questions.push({ ...(data as object), id: revision });
    else if (method === 'Input.OnInputFinished') questions.pop();
    changed.emit();
  });

  return {
    path: '/remote/changes-after/*',
    async handle(_, response, seen) {
      if (Number(seen) === revision) {
        await new Promise<void>((resolve) => {
          const timer = setTimeout(end, LONG_POLL_MS).unref();
          const unwatch = changed.on(end);
          response.once('close', end);
          function end(): void {
            clearTimeout(timer);
            unwatch();
            resolve();
          }
        });
      }
      send(
        response,
        'application/json',
        Buffer.from(JSON.stringify({ revision, question: questions.at(-1) })),
      );
    },
  };
}
