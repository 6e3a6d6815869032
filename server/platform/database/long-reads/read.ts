export type Row = Record<string, string | number | null>;

export interface Read {
  sql: string;
  parameters: readonly unknown[];
  /** The most characters that its result may hold. */
  maxSize: number;
}

export type Outcome = Row[] | 'too large' | 'too slow';

export interface Reader {
  /** `deadline` is on the clock of `performance.now()`. */
  run(read: Read, deadline: number): Promise<Outcome>;
  close(): void;
}

export function sizeOf(row: Row): number {
  return Object.values(row).reduce<number>((size, value) => size + String(value).length, 0);
}
