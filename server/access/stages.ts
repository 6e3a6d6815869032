import { forbidden } from '../platform/errors.js';
import { has, requirePermission, type Viewer } from './viewer.js';

/** What a request does: it only reads, it writes staging's drafts, or it changes real data. */
export type Effect = 'read' | 'draft' | 'write';

/** In staging, a builder sees past row permissions and design visibility; a validator does not. */
export function isBuilding(viewer: Viewer): boolean {
  return viewer.stage === 'staging' && has(viewer, 'Administrator', 'App_Builder');
}

export function isReadOnly({ stage, supervisor }: Viewer): boolean {
  return stage === 'staging' || supervisor !== undefined;
}

/** The checks that every signed-in request passes before its route runs. */
export function admit(viewer: Viewer, effect: Effect): void {
  const { supervisor, stage } = viewer;
  if (supervisor) requirePermission(supervisor, 'Administrator');
  requirePermission(viewer, 'Fileward_User');
  if (stage === 'staging') requirePermission(viewer, 'Administrator', 'App_Builder', 'Validator');
  if (effect !== 'read' && supervisor) {
    throw forbidden('read_only', 'Nothing can be changed while viewing as another user.');
  }
  if (effect === 'write' && stage === 'staging') {
    throw forbidden(
      'read_only',
      'Data is read-only in staging. Switch to production to change it.',
    );
  }
}
