import { path } from '../client/client.js';
import { href } from '../console/route.js';

/** Who may edit and publish pages. */
export const BUILDERS = ['Administrator', 'App_Builder'];

export const PAGES_HREF = href('/pages');
export const ROW_PERMISSIONS_HREF = href('/setup/row-permissions');

export const pageHref = (name: string): string => href(path`/pages/${name}`);
export const editorHref = (name: string): string => href(path`/pages/${name}/edit`);
