const LINE_FEED = 0x0a;

/** Cuts a stream into lines. */
export class Lines {
  private parts: Buffer[] = [];
  /** The length of the line that has not ended yet, for the caller to put a limit on. */
  unfinished = 0;

  push(chunk: Buffer): string[] {
    const lines: string[] = [];
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      this.parts.push(chunk.subarray(start, end));
      lines.push(this.finish());
    }
    if (start < chunk.length) this.parts.push(chunk.subarray(start));
    this.unfinished += chunk.length - start;
    return lines;
  }

  /** Takes what there is as a line. */
  finish(): string {
    const line = Buffer.concat(this.parts).toString();
    this.parts = [];
    this.unfinished = 0;
    return line;
  }
}
