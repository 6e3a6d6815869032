import { path } from '../client/client.js';
import type { ConsoleState } from '../console/console-context.js';
import { href } from '../console/route.js';
import { holdsAny } from '../console/screen.js';

export function reportHref(name: string): string {
  return href(path`/reports/${name}`);
}

/** Saving a report is a deployment to production. */
export function mayBuildReports({ me, stage, app }: ConsoleState): boolean {
  return (
    holdsAny(me, ['Administrator']) &&
    stage === 'production' &&
    !me.viewedBy &&
    Boolean(app?.objects.length)
  );
}
