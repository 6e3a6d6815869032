import type { Attribute, ClassMember, Package } from 'custom-elements-manifest/schema.js';
import { format, resolveConfig } from 'prettier';
import { elementsOf, type ElementDeclaration } from './manifest.js';

export const REFERENCE_FILE = 'docs/elements.md';

type Row = (string | undefined)[];

const code = (text?: string): string => (text ? `\`${text}\`` : '');
const isShared = (item: Attribute | ClassMember): boolean => Boolean(item.inheritedFrom);

function table(headings: string[], rows: Row[]): string {
  if (rows.length === 0) return '';
  const cell = (text = ''): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}

function settings(attributes: Attribute[], members: ClassMember[]): string {
  const fields = members.filter((member) => member.kind === 'field');
  const withoutAttribute = fields.filter(({ name }) =>
    attributes.every(({ fieldName }) => fieldName !== name),
  );
  const shownDefault = (text = ''): string => code(text.replace(/^'(.*)'$/, '$1'));
  return table(
    ['Attribute', 'Property', 'Default', 'Description'],
    [
      ...attributes.map((item) => [
        code(item.name),
        code(item.fieldName ?? item.name),
        shownDefault(item.default),
        item.description,
      ]),
      ...withoutAttribute.map((item) => ['', code(item.name), '', item.description]),
    ],
  );
}

function section(element: ElementDeclaration): string[] {
  const { attributes = [], members = [], events = [], slots = [], cssParts = [] } = element;
  const own = members.filter((member) => !isShared(member));
  const described = ({ name, description }: { name: string; description?: string }): Row => [
    code(name),
    description,
  ];
  return [
    `## \`<${element.tagName}>\``,
    element.description ?? '',
    settings(
      attributes.filter((attribute) => !isShared(attribute)),
      own,
    ),
    table(
      ['Method', 'Description'],
      own
        .filter((member) => member.kind === 'method')
        .map((method) => [code(`${method.name}()`), method.description]),
    ),
    table(
      ['Event', 'Detail', 'Description'],
      events.map(({ name, type, description }) => [
        code(name),
        code(/^CustomEvent<(.*)>$/s.exec(type?.text ?? '')?.[1]),
        description,
      ]),
    ),
    table(['Slot', 'Description'], slots.map(described)),
    table(['Part', 'Description'], cssParts.map(described)),
  ];
}

/** The Markdown reference of the elements in a manifest. */
export async function createElementReference(manifest: Package): Promise<string> {
  const elements = elementsOf(manifest);
  const { attributes = [], members = [] } = elements[0] ?? {};
  const cssProperties = new Map(
    elements.flatMap((element) => element.cssProperties ?? []).map((item) => [item.name, item]),
  );
  const blocks = [
    '<!-- Generated from the JSDoc of each element by `npm run generate`. -->',
    '# Elements',
    'To put one on a page, see [Embedding](embedding.md). Attributes take effect when they change. ' +
      'Events bubble, and cross shadow roots.',
    '## On every element',
    settings(attributes.filter(isShared), members.filter(isShared)),
    ...elements.flatMap(section),
    '## CSS custom properties',
    'Set them on an element or on anything around it.',
    table(
      ['Property', 'Default', 'Description'],
      [...cssProperties.values()].map((item) => [
        code(item.name),
        code(item.default),
        item.description,
      ]),
    ),
  ];
  const options = await resolveConfig(REFERENCE_FILE);
  return format(blocks.filter(Boolean).join('\n\n'), { ...options, filepath: REFERENCE_FILE });
}
