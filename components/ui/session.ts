import { createContext } from '@lit/context';
import type { LitElement } from 'lit';
import type { ApiClient } from '../client/client.js';
import type { Locale } from '../client/locale.js';

/** What a public element shares with everything that it renders. */
export interface Session {
  client: ApiClient;
  locale: Locale;
  /** The outermost element, which holds toasts so that they outlive the view that raised them. */
  root: LitElement;
}

export const sessionContext = createContext<Session | undefined>(Symbol.for('fileward-session'));
