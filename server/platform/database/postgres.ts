import {
  CompiledQuery,
  PostgresDialect,
  PostgresDriver,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type PostgresDialectConfig,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';

const { builtins } = pg.types;

/** Values arrive as they do from SQLite: numbers as numbers, JSON as text. */
const PARSERS = new Map<number, (text: string) => unknown>([
  [builtins.INT8, Number],
  [builtins.NUMERIC, Number],
  [builtins.JSONB, String],
]);

/** Writers take turns, as they do in SQLite; the lock is per schema, so per installation. */
const BEGIN_WRITE = `begin; select pg_advisory_xact_lock(hashtext('fileward.' || current_schema()))`;
const BEGIN_READ = 'begin isolation level repeatable read read only';

class SingleWriterDriver extends PostgresDriver {
  override async beginTransaction(
    connection: DatabaseConnection,
    { accessMode }: TransactionSettings,
  ): Promise<void> {
    const begin = accessMode === 'read only' ? BEGIN_READ : BEGIN_WRITE;
    await connection.executeQuery(CompiledQuery.raw(begin));
  }
}

class SingleWriterDialect extends PostgresDialect {
  constructor(private readonly config: PostgresDialectConfig) {
    super(config);
  }

  override createDriver(): Driver {
    return new SingleWriterDriver(this.config);
  }
}

export function postgresDialect(connectionString: string): Dialect {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    types: { getTypeParser: (type: number) => PARSERS.get(type) ?? pg.types.getTypeParser(type) },
  });
  // A lost connection fails its own query; the pool then opens another.
  pool.on('error', () => {});
  pool.on('connect', (client) => {
    client.on('error', () => {});
    // Compiling a query takes longer than running these, and a hung node must not keep the lock.
    client.query(`set jit = off; set idle_in_transaction_session_timeout = '5min'`).catch(() => {});
  });
  return new SingleWriterDialect({ pool });
}
