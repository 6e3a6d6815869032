import type { DialectName } from './database.js';

interface Trigger {
  name: string;
  /** Such as `after insert on links`. */
  on: string;
  when?: string;
  /** Statements, each ending in a semicolon. They may name `old` and `new`. */
  body: string;
}

/** The few places where the two databases spell a schema differently. */
export interface Ddl {
  dialect: DialectName;
  /** Text that is compared and sorted by its bytes, whatever the database's locale. */
  key: string;
  /** JSON that queries look into. */
  json: string;
  /** Ends a table that is always read by its primary key. */
  clustered: string;
  trigger(trigger: Trigger): string;
  /** A trigger body that aborts the statement. */
  raise(message: string): string;
}

/** The statements of one numbered migration. Once released, a migration never changes. */
export type Migration = (ddl: Ddl) => string[];

export const DDL: Record<DialectName, Ddl> = {
  sqlite: {
    dialect: 'sqlite',
    key: 'text',
    json: 'text',
    clustered: 'without rowid',
    trigger: ({ name, on, when = 'true', body }) =>
      `create trigger ${name} ${on} for each row when (${when}) begin ${body} end`,
    raise: (message) => `select raise(abort, '${message}');`,
  },
  postgres: {
    dialect: 'postgres',
    key: 'text collate "C"',
    json: 'jsonb',
    clustered: '',
    trigger: ({ name, on, when = 'true', body }) => `
      create function ${name}() returns trigger language plpgsql
        as $$ begin ${body} return null; end $$;
      create trigger ${name} ${on} for each row when (${when}) execute function ${name}()`,
    raise: (message) => `raise exception '${message}';`,
  },
};
