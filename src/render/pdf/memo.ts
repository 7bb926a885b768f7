/** Things that are set alike in every student's copy, kept so that each is measured once. */
export class Memo<Value> {
  private readonly known = new Map<string, Value>();

  /** It is emptied on reaching `most` entries, since some texts hold a student's own numbers. */
  constructor(private readonly most: number) {}

  get(key: string): Value | undefined {
    return this.known.get(key);
  }

  keep(key: string, value: Value): Value {
    if (this.known.size >= this.most) this.known.clear();
    this.known.set(key, value);
    return value;
  }
}
