import { sql } from 'kysely';
import type { Database } from '../platform/database/database.js';

const ROWS_PER_PAGE = 500;

export type Row = Record<string, unknown>;

export interface TableShape {
  name: string;
  columns: string[];
  /** The primary key. A table without one has a single row. */
  key: string[];
}

/** An installation's tables, each after those that it refers to. `db` must be SQLite. */
export async function describeTables(db: Database): Promise<TableShape[]> {
  const { rows: tables } = await sql<{ name: string }>`
    select name from sqlite_master
    where type = 'table' and name not glob 'sqlite_*' and name not glob 'backup_*'
    order by rowid`.execute(db);
  const shapes: TableShape[] = [];
  for (const { name } of tables) {
    const { rows } = await sql<{ name: string; pk: number }>`
      select name, pk from pragma_table_info(${name}) order by pk, cid`.execute(db);
    const columns = rows.map((column) => column.name);
    shapes.push({
      name,
      columns,
      key: rows.filter(({ pk }) => pk > 0).map((column) => column.name),
    });
  }
  return shapes;
}

/** Reads a whole table in flat memory. */
export async function* pagesOf<Item = Row>(
  db: Database,
  table: TableShape,
): AsyncGenerator<Item[]> {
  const names = (columns: string[]) => sql.join(columns.map((column) => sql.id(column)));
  const order = table.key.length > 0 ? sql`order by ${names(table.key)}` : sql``;
  let after = sql``;
  for (;;) {
    const { rows } = await sql<Item>`
      select ${names(table.columns)} from ${sql.id(table.name)} ${after} ${order}
      limit ${ROWS_PER_PAGE}`.execute(db);
    const last = rows.at(-1) as Row | undefined;
    if (last) yield rows;
    if (!last || rows.length < ROWS_PER_PAGE) return;
    after = sql`where (${names(table.key)}) > (${sql.join(table.key.map((column) => last[column]))})`;
  }
}
