import { disposition } from '../http/stream.js';

export type Disposition = 'attachment' | 'inline';

/** Types that a browser shows without running anything in them. SVG is not one. */
const PASSIVE = /^(image\/(png|jpeg|gif|webp|avif|bmp)|(audio|video)\/[\w.-]+)$/;
const TEXT = /^(text\/|application\/(json|xml)$)/;

/** Both allow framing: the URL is a secret, and the page that holds it may be on any origin. */
const SANDBOXED = "default-src 'none'; img-src 'self'; media-src 'self'; sandbox allow-same-origin";
/** Browsers refuse to start their PDF viewer in a sandbox. */
const SCRIPTLESS = "script-src 'none'; base-uri 'none'; form-action 'none'";

function inlineForm(type: string): [type: string, policy: string] | undefined {
  if (type === 'application/pdf') return [type, SCRIPTLESS];
  if (PASSIVE.test(type)) return [type, SANDBOXED];
  return TEXT.test(type) ? ['text/plain; charset=utf-8', SANDBOXED] : undefined;
}

/** A file is shown in place only where that is safe: HTML as its source, and SVG not at all. */
export function presentationHeaders(
  { name, content_type }: { name: string; content_type: string },
  asked: Disposition,
): Record<string, string> {
  const inline = asked === 'inline' ? inlineForm(content_type) : undefined;
  if (!inline) return { 'Content-Type': content_type, 'Content-Disposition': disposition(name) };
  const [type, policy] = inline;
  return {
    'Content-Type': type,
    'Content-Disposition': disposition(name, 'inline'),
    'Content-Security-Policy': policy,
  };
}
