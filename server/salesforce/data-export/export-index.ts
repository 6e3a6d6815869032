import Sqlite from 'better-sqlite3';

export interface VersionRow {
  id: string;
  /** As the export spells it, which names the file with its bytes. */
  writtenId: string;
  documentId: string;
  number: number | null;
  latest: number;
  title: string;
  description: string;
  name: string;
  owner: string | null;
  createdBy: string | null;
  createdAt: string | null;
  size: number | null;
  privacy: string;
}

export interface LinkRow {
  documentId: string;
  recordId: string;
}

export interface DocumentRow {
  documentId: string;
  owner: string | null;
  deleted: number;
  privacy: string;
}

export interface JunctionRow {
  row: number;
  /** A document's id, or that of one of its versions. */
  reference: string;
  recordId: string | null;
  category: string;
  isPrivate: number;
  privateOwner: string | null;
}

interface Rows {
  versions: VersionRow;
  deletedVersions: Pick<VersionRow, 'id' | 'documentId'>;
  links: LinkRow;
  documents: DocumentRow;
  junctions: JunctionRow;
}

const SCHEMA = `
  create table versions (id primary key, writtenId, documentId, number, latest, title, description,
    name, owner, createdBy, createdAt, size, privacy);
  create index versions_by_document on versions (documentId);
  create table deletedVersions (id primary key, documentId) without rowid;
  create table links (documentId, recordId, primary key (documentId, recordId)) without rowid;
  create table documents (documentId primary key, owner, deleted, privacy) without rowid;
  create table junctions (row primary key, reference, recordId, category, isPrivate, privateOwner);
  create index junctions_by_reference on junctions (lower(substr(reference, 1, 15)));`;

const NOT_DELETED = `not exists (
  select 1 from documents where documents.documentId = versions.documentId and deleted)`;

/**
 * The rows of an export, joined by document. They come in any order and may be millions, so they
 * go into a nameless database on disk, which vanishes with the process however that ends.
 */
export class ExportIndex {
  readonly #db = new Sqlite('');
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor() {
    this.#db.exec(`pragma cache_size = -8000; pragma journal_mode = off; begin; ${SCHEMA}`);
  }

  /** False where the table has this row's key already. */
  add<Name extends keyof Rows>(table: Name, row: Rows[Name]): boolean {
    const columns = Object.keys(row);
    const values = columns.map((column) => `@${column}`);
    return (
      this.#prepare(`insert or ignore into ${table} (${columns}) values (${values})`).run(row)
        .changes > 0
    );
  }

  countDocuments(): number {
    return Number(
      this.#prepare(`select count(distinct documentId) from versions where ${NOT_DELETED}`)
        .pluck()
        .get(),
    );
  }

  *documentIds(): Generator<string> {
    const next = this.#prepare(
      `select documentId from versions where documentId > ? and ${NOT_DELETED} order by documentId limit 1`,
    ).pluck();
    for (let id = next.get(''); typeof id === 'string'; id = next.get(id)) yield id;
  }

  /** Oldest first. */
  versionsOf(documentId: string): VersionRow[] {
    return this.#all(
      'versions where documentId = ? order by latest, number, createdAt, id',
      documentId,
    );
  }

  linksOf(documentId: string): LinkRow[] {
    return this.#all('links where documentId = ?', documentId);
  }

  document(documentId: string): DocumentRow | undefined {
    return this.#all<DocumentRow>('documents where documentId = ?', documentId)[0];
  }

  /** The rows that name this id, or one that differs from it only in case or checksum. */
  junctionsLike(id: string): JunctionRow[] {
    return this.#all(
      'junctions where lower(substr(reference, 1, 15)) = lower(substr(?, 1, 15))',
      id,
    );
  }

  /** Whether a document or a version has exactly this id. */
  has(id: string): boolean {
    return this.#all('versions where id = ? or documentId = ? limit 1', id, id).length > 0;
  }

  /** A restriction on a deleted version still holds for the rest of its file. */
  redirectFromDeletedVersions(): void {
    this.#db.exec(`update junctions set reference = deletedVersions.documentId
      from deletedVersions where deletedVersions.id = junctions.reference`);
  }

  /** The first row that restricts a version like none in the export. */
  restrictionOfUnknownVersion(): JunctionRow | undefined {
    return this.#all<JunctionRow>(
      `junctions where reference like '068%' and (category <> '' or isPrivate)
        and lower(substr(reference, 1, 15)) not in (select lower(substr(id, 1, 15)) from versions)
        order by row limit 1`,
    )[0];
  }

  countStrayJunctions(): number {
    const matched = 'select 1 from versions where id = reference or documentId = reference';
    return Number(
      this.#prepare(`select count(*) from junctions where not exists (${matched})`).pluck().get(),
    );
  }

  close(): void {
    this.#db.close();
  }

  #all<Row>(from: string, ...parameters: string[]): Row[] {
    return this.#prepare(`select * from ${from}`).all(parameters) as Row[];
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
