/** A message that arrives in pieces. They are copied, since a million tiny ones would each cost far more than a byte. */
export class IncomingText {
  private bytes = Buffer.alloc(0);
  private length = 0;

  append(piece: Buffer): void {
    const needed = this.length + piece.length;
    if (needed > this.bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(needed, 2 * this.bytes.length));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    piece.copy(this.bytes, this.length);
    this.length = needed;
  }

  toString(): string {
    return this.bytes.toString('utf8', 0, this.length);
  }
}
