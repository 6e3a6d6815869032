import { readDrafts, type Draft } from '../metadata/store.js';
import type { Database } from '../platform/database/database.js';
import { forbidden } from '../platform/errors.js';
import { mayDeployType } from './metadata.js';
import { requirePermission, type Viewer } from './viewer.js';

/** The drafts that the viewer may review, publish and discard. They never leave staging. */
export async function visibleDrafts(db: Database, viewer: Viewer): Promise<Draft[]> {
  requirePermission(viewer, 'Administrator', 'App_Builder');
  if (viewer.stage !== 'staging') {
    throw forbidden(
      'staging_only',
      'Drafts exist only in staging. Send "Fileward-Stage: staging".',
    );
  }
  return (await readDrafts(db)).filter(({ type }) => mayDeployType(viewer, type));
}
