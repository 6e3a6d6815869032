import getServerUrl from '@salesforce/apex/FilewardToken.getServerUrl';
import getToken from '@salesforce/apex/FilewardToken.getToken';
import elements from '@salesforce/resourceUrl/fileward';
import { loadScript } from 'lightning/platformResourceLoader';

/** Apex failures arrive as plain objects, with the message inside `body`. */
function rethrow(failure) {
  throw new Error(failure?.body?.message ?? failure?.message ?? 'Fileward could not be loaded.');
}

/** Defines Fileward's elements, and resolves with the server's URL. */
export async function connect(component) {
  const [server] = await Promise.all([getServerUrl(), loadScript(component, elements)]).catch(
    rethrow,
  );
  return server;
}

/** A `getToken` for one record. An element starts afresh when it is given another. */
export function tokenSource(recordId) {
  return () => getToken({ recordId }).catch(rethrow);
}
