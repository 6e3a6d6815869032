import { createHash } from 'node:crypto';

export const PAGE_STYLE = `
:root { color-scheme: light dark; --page: #f3f3f3; --card: #fff; --text: #181818; --weak: #5c5c5c;
  --line: #747474; --brand: #0b5cab; --on-brand: #fff; --error: #ba0517 }
@media (prefers-color-scheme: dark) {
  :root { --page: #16181c; --card: #23262c; --text: #f0f1f3; --weak: #b4b8c0; --line: #8d929c;
    --brand: #78b0fd; --on-brand: #001639; --error: #fe8f7d }
}
* { box-sizing: border-box; margin: 0 }
body { display: grid; place-items: center; min-height: 100vh; padding: 1rem;
  background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif }
main, form { display: grid; gap: .5rem; grid-template-columns: minmax(0, 1fr) }
main { width: min(100%, 28rem); padding: 2rem; border-radius: .75rem; background: var(--card);
  box-shadow: 0 2px 8px #0002 }
h1 { font-size: 1.375rem; line-height: 1.3; overflow-wrap: anywhere }
p { color: var(--weak) }
[role=alert] { color: var(--error) }
label { margin-top: .5rem; font-weight: 600 }
input, a, button { padding: .625rem .75rem; border-radius: .375rem; font: inherit }
input { border: 1px solid var(--line); background: none; color: inherit }
a, button { margin-top: .75rem; border: 1px solid transparent; background: var(--brand);
  color: var(--on-brand); font-weight: 600; text-align: center; text-decoration: none; cursor: pointer }
:focus-visible { outline: 2px solid var(--brand); outline-offset: 2px }
`;

export const PAGE_POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${createHash('sha256').update(PAGE_STYLE).digest('base64')}'`,
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');
