interface Waiter {
  user: string;
  start(): void;
}

/** Lets a few tasks run at once, and keeps any one user from taking every place. */
export class Turns {
  readonly #running: Waiter[] = [];
  readonly #waiting = new Set<Waiter>();

  constructor(private readonly limits: { total: number; perUser: number }) {}

  /** Resolves with the function that ends the turn, or with nothing if none came in time. */
  take(user: string, patienceMs: number): Promise<(() => void) | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(waiter);
        resolve(undefined);
      }, patienceMs);
      const waiter: Waiter = {
        user,
        start: () => {
          clearTimeout(timer);
          resolve(() => this.#end(waiter));
        },
      };
      this.#waiting.add(waiter);
      this.#admit();
    });
  }

  #end(waiter: Waiter): void {
    this.#running.splice(this.#running.indexOf(waiter), 1);
    this.#admit();
  }

  #admit(): void {
    for (const waiter of this.#waiting) {
      if (this.#running.length >= this.limits.total) return;
      const held = this.#running.filter(({ user }) => user === waiter.user).length;
      if (held >= this.limits.perUser) continue;
      this.#waiting.delete(waiter);
      this.#running.push(waiter);
      waiter.start();
    }
  }
}
