import type { ApiClient } from '../../components/client/client.js';
import type { UserInput } from '../identity/schemas.js';

export interface DemoPerson extends UserInput {
  id: string;
  /** A job, never a person's name. */
  name: string;
  /** What the user switcher says about them. */
  description: string;
}

/** One part of the demo. Its metadata is in `metadata/demo/`, and the rest goes through the API. */
export interface Story {
  name: string;
  users: DemoPerson[];
  /** The administrator's role in each app of this story. */
  adminAppRoles?: Record<string, string>;
  adminGroups?: string[];
  populate(as: (userId: string) => ApiClient): Promise<void>;
}
