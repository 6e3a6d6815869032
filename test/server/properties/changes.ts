import fc from 'fast-check';
import { asHeader, oddJson, oddText, replacePart, soupOf } from './odd-values.js';
import type { Request } from './sound-requests.js';

/** Sets one value of a request, or the `nth` part of that value. Plain data, so a failure shows it. */
export interface Change {
  place: keyof Request;
  name?: string;
  nth?: number;
  value: unknown;
}

const HEADERS = {
  'Fileward-App': ['Clinic', 'Sales'],
  'Fileward-Stage': ['staging', 'production'],
  'Fileward-View-As': ['vip-doctor', 'sales-france', 'no-access', '%00', '%ff'],
  'Accept-Language': ['de;q=0.5, *', 'en-', 'x-y-z;q=a'],
  'Content-Type': ['text/plain; charset=utf-16', 'multipart/form-data'],
  'If-None-Match': ['*'],
  Range: ['bytes=0-0', 'bytes=-0', 'bytes=9-1', 'bytes=99999-'],
  Authorization: ['Bearer e30.e30.', 'Bearer a.b.c', 'Basic Og=='],
  Origin: ['null'],
  Cookie: ['a=%ff; ='],
};

const BROKEN_ESCAPES = ['%', '%ff', '%00', '%ED%A0%80', '%2F', '%25'];
const CSV_PIECES = 'Id Name Born ParentRoleId UserRoleId 00E000000000001 1.2.3 , , ; " \n \n \0';

/** Cursors are JSON in base64, so these get past the decoding to the check of their content. */
const forgedCursor = fc
  .oneof(oddJson, fc.array(oddJson, { maxLength: 4 }))
  .map((position) => Buffer.from(JSON.stringify(position)).toString('base64url'));

const rawBody = fc.oneof(oddText, fc.uint8Array(), soupOf(CSV_PIECES.split(' '), 30));

const change = (place: Change['place'], value: fc.Arbitrary<unknown>, name?: string) =>
  value.map((value): Change => ({ place, name, value }));

const anyPart = (changes: fc.Arbitrary<Change>) =>
  fc.tuple(changes, fc.nat(999)).map(([change, nth]) => ({ ...change, nth }));

function parameterChanges({ in: where, name, schema }, valueOf) {
  const value = fc.oneof(valueOf(schema, name), oddText, fc.constantFrom(...BROKEN_ESCAPES));
  if (where === 'path') {
    // A URL drops these, and so leads to another route.
    const segment = value.filter((text) => !/^\.{0,2}$/.test(String(text)));
    return change('params', segment, name);
  }
  if (name === 'cursor') return change('query', fc.oneof(forgedCursor, value), name);
  if (name !== 'filter') return change('query', value, name);
  return fc.oneof(
    anyPart(change('query', fc.oneof(oddJson, valueOf({}, 'value')), name)),
    change('query', valueOf({ $ref: '#/components/schemas/Filter' }, name), name),
  );
}

function bodyChanges(content, valueOf) {
  const schema = content['application/json']?.schema;
  if (!schema) return change('body', rawBody);
  const fitting = change('body', valueOf(schema, 'body'));
  return fc.oneof(
    { weight: 4, arbitrary: fitting },
    { weight: 6, arbitrary: anyPart(change('body', fc.option(oddJson, { nil: undefined }))) },
    change('body', rawBody),
  );
}

/** One or two changes to a request for this operation of the OpenAPI document. */
export function changesTo({ parameters = [], requestBody }, valueOf): fc.Arbitrary<Change[]> {
  const headerChanges = Object.entries(HEADERS).map(([name, values]) =>
    change('headers', fc.oneof(fc.constantFrom(...values), oddText.map(asHeader)), name),
  );
  const kinds = [
    { weight: 2, arbitrary: fc.oneof(...headerChanges) },
    ...parameters.map((each) => ({ weight: 2, arbitrary: parameterChanges(each, valueOf) })),
    ...(requestBody ? [{ weight: 12, arbitrary: bodyChanges(requestBody.content, valueOf) }] : []),
  ];
  return fc.array(fc.oneof(...kinds), { minLength: 1, maxLength: 2 });
}

export function applyChange(request: Request, { place, name, nth, value }: Change): Request {
  const changed = (old) => (nth === undefined ? value : replacePart(old, nth, value));
  if (place === 'body') return { ...request, body: changed(request.body) };
  return { ...request, [place]: { ...request[place], [name]: changed(request[place]?.[name]) } };
}

function inUrl(value: unknown): string {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  return BROKEN_ESCAPES.includes(text) ? text : encodeURIComponent(Buffer.from(text).toString());
}

export function urlOf(path: string, { params, query = {} }: Request): string {
  const pairs = Object.entries(query).map(([name, value]) => `${name}=${inUrl(value)}`);
  return `${path.replace(/\{(\w+)\}/g, (_, name) => inUrl(params[name]))}?${pairs.join('&')}`;
}
