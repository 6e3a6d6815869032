/** A value that survives a reload. Where the browser refuses storage, it lasts until then. */
export class Stored<T extends object> {
  private current: Partial<T> = {};

  constructor(
    private readonly area: 'sessionStorage' | 'localStorage',
    private readonly key: string,
  ) {
    try {
      this.current = { ...JSON.parse(window[area].getItem(key) ?? '{}') };
    } catch {
      // Storage is blocked, or holds something else: start afresh.
    }
  }

  get value(): Partial<T> {
    return this.current;
  }

  set value(value: Partial<T>) {
    this.current = value;
    try {
      window[this.area].setItem(this.key, JSON.stringify(value));
    } catch {
      // Storage is blocked or full.
    }
  }
}
