// The program that SqliteReader runs: it answers one read at a time.
import { SqliteConnection } from '../sqlite/connection.js';
import { sizeOf, type Outcome, type Read, type Row } from './read.js';

export type Reply = { outcome: Outcome } | { error: string };

const connection = new SqliteConnection(process.argv[2] ?? '');
connection.handle.pragma('query_only = on');

function run({ sql, parameters, maxSize }: Read): Outcome {
  const rows: Row[] = [];
  let size = 0;
  for (const row of connection.prepare(sql).iterate(parameters) as Iterable<Row>) {
    size += sizeOf(row);
    if (size > maxSize) return 'too large';
    rows.push(row);
  }
  return rows;
}

function reply(read: Read): Reply {
  try {
    return { outcome: run(read) };
  } catch (error) {
    return { error: String(error) };
  }
}

process.on('message', (read: Read) => process.send?.(reply(read)));
// Ctrl-C reaches the whole process group, but the server lets its requests finish first.
process.on('SIGINT', () => {});
