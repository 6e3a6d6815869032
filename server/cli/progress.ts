const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;

interface Stream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** Text from a file or a server, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Says how far a command is: one line that changes in a terminal, a line now and then in a log. */
export class Progress {
  #step = '';
  #shownAt = 0;

  constructor(private readonly stream: Stream) {}

  /** Cheap enough to call for every row. A new `step` always shows. */
  update(step: string, done?: number, total?: number): void {
    const interval = this.stream.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS;
    const finished = done !== undefined && done === total;
    if (step === this.#step && !finished && Date.now() - this.#shownAt < interval) return;
    this.#step = step;
    this.#shownAt = Date.now();

    const counts = [done, total].flatMap((count) => count?.toLocaleString('en') ?? []);
    const text = printable(counts.length > 0 ? `${step}: ${counts.join(' of ')}` : `${step}…`);
    if (!this.stream.isTTY) return this.note(text);
    this.clear();
    this.stream.write(text.slice(0, (this.stream.columns || 80) - 1));
  }

  /** A line that stays. */
  note(text: string): void {
    this.clear();
    this.stream.write(`${printable(text)}\n`);
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
  }
}
