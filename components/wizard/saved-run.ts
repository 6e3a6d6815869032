import type { Draft } from './draft.js';

export interface Run {
  deploymentId: string;
  /** Kept so that the edits survive a deployment that fails after a reload. */
  draft: Draft;
}

/**
 * The deployment that this tab is waiting for, kept across a reload. Storage may be blocked or
 * full; the wizard then works as before, but does not resume.
 */
export class SavedRun {
  private readonly key: string;

  constructor(server: string, userId: string) {
    this.key = `fileward-wizard ${server} ${userId}`;
  }

  read(): Run | undefined {
    try {
      const run: Run | null = JSON.parse(sessionStorage.getItem(this.key) ?? 'null');
      return run?.deploymentId && run.draft.base.records && run.draft.types ? run : undefined;
    } catch {
      return undefined;
    }
  }

  write(run: Run | undefined): void {
    try {
      if (run) sessionStorage.setItem(this.key, JSON.stringify(run));
      else sessionStorage.removeItem(this.key);
    } catch {
      // See above.
    }
  }
}
