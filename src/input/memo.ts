/** Results that recur from one student to the next, kept so that each is worked out once. */
export class Memo<Value> {
  private readonly known = new Map<string, Value>();

  /** It is emptied on reaching `most` entries, since some keys hold a student's own numbers. */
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
