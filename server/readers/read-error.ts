/** Where in a person's file a problem lies. Tables have rows; other text has lines. */
export interface Place {
  file: string;
  /** As a spreadsheet numbers it. */
  row?: number;
  line?: number;
  /** A table's column by its heading, or a position in a line. */
  column?: string | number;
  field?: string;
}

/** A file that cannot be read as it is. The message names the place, the cause and the cure. */
export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(
    readonly place: Place,
    readonly problem: string,
  ) {
    super(`${describePlace(place)}: ${problem}`);
  }
}

function describePlace({ file, row, line, column, field }: Place): string {
  const details = Object.entries({ row, line, column, field })
    .filter(([, value]) => value !== undefined)
    .map(([label, value]) => `${label} ${value}`);
  return [file, ...details].join(', ');
}

/** The place of the character at `offset` in a file's text. */
export function placeInText(file: string, text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A value as a message shows it: short, on one line, and harmless to a terminal. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
