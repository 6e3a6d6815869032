import { createContext } from '@lit/context';
import type { Me } from '../client/me.js';
import type { AppInfo } from '../client/records.js';

export type Stage = 'production' | 'staging';

/** What the console shares with its screens. */
export interface ConsoleState {
  /** While viewing as another user, that user. */
  me: Me;
  stage: Stage;
  /** Whether the server runs with `--demo`. */
  demo: boolean;
  apps: readonly AppInfo[];
  /** The app chosen in the launcher; undefined for a user who has none. */
  app?: AppInfo;
  setApp: (name: string) => void;
  setStage: (stage: Stage) => void;
  /** Shows the console as another user sees it, read-only, until Exit in the banner. */
  viewAs: (userId: string) => void;
  /** Reads the user and their apps anew, as after a deployment. */
  refresh: () => void;
  /** Names the browser tab after what the screen shows, until the next navigation. */
  setTitle: (title: string) => void;
}

export const consoleContext = createContext<ConsoleState | undefined>(
  Symbol.for('fileward-console'),
);
