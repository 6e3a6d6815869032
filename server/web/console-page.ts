import { createHash } from 'node:crypto';

const STYLE = 'body{margin:0}';
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#0b5cab"/>' +
  '<path d="M16 6l8 3v7c0 5-3.4 8.4-8 10-4.6-1.6-8-5-8-10V9z" fill="#fff"/></svg>';

/** Every URL in it is relative, so the console works on any sub-path. */
export const CONSOLE_PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Fileward</title>
    <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}" />
    <style>${STYLE}</style>
    <script type="module" src="elements/console.js"></script>
  </head>
  <body>
    <fileward-console></fileward-console>
    <noscript>Fileward needs JavaScript.</noscript>
  </body>
</html>
`;

export const CONSOLE_POLICY = [
  "default-src 'self'",
  `style-src 'self' 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');
