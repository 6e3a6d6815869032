/** Where a reader is in a page, and what they have chosen. It is kept in the URL. */
export interface PageState {
  /** The id of the open page within a chapter. Empty for the home. */
  open: string;
  selections: Readonly<Record<string, string>>;
}

export const INITIAL_STATE: PageState = { open: '', selections: {} };

/** `prefix` keeps apart several pages that share one URL. */
export function readState(query: URLSearchParams, prefix = ''): PageState {
  const start = `${prefix}filter.`;
  const selections = [...query]
    .filter(([key, value]) => key.startsWith(start) && value)
    .map(([key, value]) => [key.slice(start.length), value]);
  return { open: query.get(`${prefix}page`) ?? '', selections: Object.fromEntries(selections) };
}

/** The query with this state in place of the one it held. Other parameters stay. */
export function writeState(query: URLSearchParams, state: PageState, prefix = ''): URLSearchParams {
  const isOurs = (key: string): boolean =>
    key === `${prefix}page` || key.startsWith(`${prefix}filter.`);
  const written = new URLSearchParams([...query].filter(([key]) => !isOurs(key)));
  if (state.open) written.set(`${prefix}page`, state.open);
  for (const [name, value] of Object.entries(state.selections)) {
    if (value) written.set(`${prefix}filter.${name}`, value);
  }
  return written;
}
