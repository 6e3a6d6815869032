import type { BaseElement } from './base-element.js';
import { toastError } from './toast/toast.js';

/** Long enough for any browser to have started reading the blob. */
const URL_LIFETIME = 60_000;

/** Saves the answer to a request as a file, or tells the user why there is none. */
export async function saveResponse(
  host: BaseElement,
  request: Promise<Response>,
  fileName: string,
): Promise<void> {
  try {
    const url = URL.createObjectURL(await (await request).blob());
    Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME);
  } catch (error) {
    toastError(host, error);
  }
}
