/** An element: its name, its text or children, and its attributes as they are written. */
export type Tag = [
  name: string,
  content: string | number | boolean | Tag[] | null,
  attributes?: string,
];

export const METADATA_NAMESPACE = 'http://soap.sforce.com/2006/04/metadata';

/** XML cannot hold control characters other than tabs and line ends, even escaped. */
export const NOT_IN_XML = /[^\t\n\r -\ufffd]/g;

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** A metadata file, laid out as Salesforce's own tools write it. */
export function metadataXml(root: string, children: Tag[], namespaces = ''): string {
  const attributes = `xmlns="${METADATA_NAMESPACE}" ${namespaces}`.trim();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${render([root, children, attributes], '')}`;
}

function render([name, content, attributes]: Tag, indent: string): string {
  const start = `${indent}<${name}${attributes ? ` ${attributes}` : ''}`;
  if (content === null) return `${start}/>\n`;
  if (!Array.isArray(content)) return `${start}>${escape(String(content))}</${name}>\n`;
  const children = content.map((child) => render(child, `${indent}    `));
  return `${start}>\n${children.join('')}${indent}</${name}>\n`;
}

function escape(text: string): string {
  return text.replace(NOT_IN_XML, '').replace(/[&<>"']/g, (character) => ESCAPES[character] ?? '');
}
