import { LitElement } from 'lit';

// Lightning Web Security supports third-party elements only with closed shadow roots.
LitElement.shadowRootOptions = { mode: 'closed' };
