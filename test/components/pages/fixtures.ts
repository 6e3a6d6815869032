const PUBLIC = { type: 'Public' };

export const part = (kind: string, id: string, rest = {}) => ({
  kind,
  id,
  title: id,
  visibility: PUBLIC,
  ...rest,
});

export const text = (id: string, rest = {}) =>
  part('text', id, { width: 'half', text: `About ${id}`, ...rest });

export const dataTile = (kind: string, id: string, rest = {}) =>
  part(kind, id, { width: 'half', object: 'Deal', filter: null, recordField: null, ...rest });

export const COUNTRY = { name: 'Country', label: 'Country', object: 'Deal', field: 'country' };

export const DEAL_FIELDS = [
  { name: 'name', label: 'Name', type: 'text' },
  { name: 'country', label: 'Country', type: 'picklist', values: ['France', 'Spain'] },
  { name: 'amount', label: 'Amount', type: 'number' },
  { name: 'won', label: 'Won', type: 'checkbox' },
];
