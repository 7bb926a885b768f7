const [ZERO, MINUS] = [48, 45];

/** PDF syntax, written straight into bytes. Joining thousands of short strings costs far more. */
export class Syntax {
  private bytes: Uint8Array;
  length = 0;

  constructor(expectedLength: number) {
    this.bytes = Buffer.allocUnsafeSlow(expectedLength);
  }

  data(data: Uint8Array): this {
    this.makeRoom(data.length);
    this.bytes.set(data, this.length);
    this.length += data.length;
    return this;
  }

  /** Each character is one byte. */
  text(text: string): this {
    this.makeRoom(text.length);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    this.length += text.length;
    return this;
  }

  /** A whole number, and whatever follows it. */
  number(value: number, after = " "): this {
    if (!(Math.abs(value) < 1e9)) throw new Error(`${value} is not a place on a page.`);
    this.makeRoom(10);
    if (value < 0) this.bytes[this.length++] = MINUS;
    let rest = Math.abs(value) | 0;
    let end = this.length + 1;
    for (let power = 10; power <= rest; power *= 10) end++;
    for (let index = end - 1; index >= this.length; index--) {
      this.bytes[index] = ZERO + (rest % 10);
      rest = (rest / 10) | 0;
    }
    this.length = end;
    return this.text(after);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private makeRoom(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + more));
    larger.set(this.finish());
    this.bytes = larger;
  }
}
