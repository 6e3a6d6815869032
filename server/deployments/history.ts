import type { Selectable, SelectQueryBuilder } from 'kysely';
import { deployableTypes, requireDeployer } from '../access/metadata.js';
import { shownChanges } from '../access/pages.js';
import type { Viewer } from '../access/viewer.js';
import { userName } from '../identity/directory.js';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { notFound } from '../platform/errors.js';
import { CursorText, cutPage, decodeCursor, type PageQuery } from '../platform/paging.js';
import type { Deployment, DeploymentList } from './schemas.js';
import type { Order } from './step.js';

type DeploymentRow = Selectable<Tables['deployments']> & { author_name?: string | null };

export function toDeployment(row: DeploymentRow): Deployment {
  const { stage, checkOnly = false, rollbackOf }: Order = JSON.parse(row.request);
  return {
    id: row.id,
    kind: row.kind,
    status: row.status,
    done: row.status !== 'Pending' && row.status !== 'InProgress',
    success: row.status === 'Succeeded',
    failures: JSON.parse(row.failures),
    changes: JSON.parse(row.changes),
    checkOnly,
    stage,
    authorId: row.author_id,
    authorName: row.author_name ?? null,
    createdAt: row.created_at,
    finishedAt: row.finished_at,
    version: row.version,
    rollbackOf: rollbackOf ?? null,
  };
}

/** A deployment is shown to those who could have made it. */
function visibleDeployments(
  db: Database,
  viewer: Viewer,
): SelectQueryBuilder<Tables, 'deployments', DeploymentRow> {
  requireDeployer(viewer);
  const all = db
    .selectFrom('deployments')
    .selectAll()
    .select(userName('deployments.author_id').as('author_name'));
  const types = deployableTypes(viewer);
  return types ? all.where('types', 'in', ['', ...types, [...types].sort().join()]) : all;
}

function shownTo(viewer: Viewer, deployment: Deployment): Deployment {
  return { ...deployment, changes: shownChanges(viewer, deployment.changes, deployment.stage) };
}

/** With its records whole, as a rollback needs them. Never send this one to the viewer. */
export async function requireWholeDeployment(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<Deployment> {
  const row = await visibleDeployments(db, viewer).where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('deployment');
  return toDeployment(row);
}

export async function requireDeployment(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<Deployment> {
  return shownTo(viewer, await requireWholeDeployment(db, viewer, id));
}

export async function listDeployments(
  db: Database,
  viewer: Viewer,
  { limit, cursor }: PageQuery,
): Promise<DeploymentList> {
  let query = visibleDeployments(db, viewer)
    .orderBy('id', 'desc')
    .limit(limit + 1);
  if (cursor) query = query.where('id', '<', decodeCursor(cursor, CursorText));
  const { rows, nextCursor } = cutPage(await query.execute(), limit, ({ id }) => id);
  return { deployments: rows.map((row) => shownTo(viewer, toDeployment(row))), nextCursor };
}
