import { IncomingText } from '../incoming-text.js';
import { JsonScanner } from '../json-scanner.js';
import { MAX_DEPTH, MAX_MESSAGE_BYTES } from '../limits.js';

export interface Split {
  messages: string[];
  /** The limit that the next message broke. Nothing that follows can be trusted to start a message. */
  exceeded?: 'size' | 'depth';
}

/** Cuts a stream of JSON without delimiters into messages. As in Kodi, bytes between them are ignored. */
export class JsonSplitter {
  private readonly scanner = new JsonScanner();
  private message = new IncomingText();
  private length = 0;

  push(chunk: Buffer): Split {
    const messages: string[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const wasInside = this.scanner.depth > 0;
      this.scanner.take(chunk[index] ?? 0);
      if (this.scanner.depth > MAX_DEPTH) return { messages, exceeded: 'depth' };
      if (wasInside && ++this.length >= MAX_MESSAGE_BYTES) return { messages, exceeded: 'size' };
      if (this.scanner.depth > 0) continue;
      if (wasInside) messages.push(this.finish(chunk.subarray(start, index + 1)));
      start = index + 1;
    }
    if (start < chunk.length) this.message.append(chunk.subarray(start));
    return { messages };
  }

  private finish(last: Buffer): string {
    this.message.append(last);
    const text = this.message.toString();
    this.message = new IncomingText();
    this.length = 0;
    return text;
  }
}
