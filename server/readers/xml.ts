import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { MEGABYTE } from '../platform/units.js';
import { placeInText, quote, ReadError } from './read-error.js';
import type { Source } from './source.js';
import { readText, tidy, type TextOptions } from './text.js';

const XML_LIMITS = { bytes: 32 * MEGABYTE, depth: 64 };

/** An element. Names have no namespace prefix; text is trimmed and leaves out comments. */
export class XmlElement {
  constructor(
    readonly name: string,
    readonly attributes: Record<string, string>,
    readonly children: XmlElement[],
    readonly text: string,
  ) {}

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }
}

/** The parser's form of a node: one key for its name, and `:@` for its attributes. */
interface ParsedNode {
  [name: string]: ParsedNode[] | Record<string, string> | string | undefined;
  ':@'?: Record<string, string>;
  '#text'?: string;
  '#cdata'?: ParsedNode[];
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  cdataPropName: '#cdata',
  maxNestedTags: XML_LIMITS.depth,
});

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The root element of an XML document. */
export async function readXml(source: Source, options?: TextOptions): Promise<XmlElement> {
  const file = source.name;
  const text = await readText(source, XML_LIMITS.bytes, options);
  const doctype = text.search(/<!DOCTYPE/i);
  if (doctype >= 0) {
    throw new ReadError(placeInText(file, text, doctype), 'A DOCTYPE is not allowed. Remove it.');
  }
  const [root, second] = toElements(parse(file, text), file);
  if (!root || second) throw new ReadError({ file }, 'The file must have one root element.');
  return root;
}

function parse(file: string, text: string): ParsedNode[] {
  // Editors leave blank lines above the declaration, which XML forbids but which harm nothing.
  const document = text.trimStart();
  const { line: firstLine = 1 } = placeInText(file, text, text.length - document.length);
  let nodes: ParsedNode[] | undefined;
  let problem = '';
  try {
    nodes = parser.parse(document) as ParsedNode[];
  } catch (error) {
    problem = (error as Error).message;
    if (/nested tags/i.test(problem)) {
      throw new ReadError(
        { file },
        `Elements are nested deeper than the limit of ${XML_LIMITS.depth}.`,
      );
    }
  }
  const verdict = XMLValidator.validate(document);
  if (verdict === true && nodes) return nodes;
  if (verdict === true)
    throw new ReadError({ file }, `This is not valid XML: ${problem.slice(0, 200)}`);
  const { line, col, msg } = verdict.err;
  // The validator reports several unclosed elements at line 1, as a list of their names.
  if (msg.startsWith("Invalid '[")) {
    throw new ReadError(
      placeInText(file, text, text.trimEnd().length),
      'This is not valid XML: it ends too soon.',
    );
  }
  throw new ReadError(
    { file, line: firstLine + line - 1, column: col },
    `This is not valid XML: ${msg.slice(0, 200)}`,
  );
}

function toElements(nodes: ParsedNode[], file: string): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@' && !key.startsWith('#'));
    if (name === undefined) return [];
    const content = node[name] as ParsedNode[];
    const pieces = content.map(
      (part) => part['#cdata']?.[0]?.['#text'] ?? unescape(part['#text'] ?? '', file),
    );
    return new XmlElement(name, node[':@'] ?? {}, toElements(content, file), tidy(pieces.join('')));
  });
}

function unescape(text: string, file: string): string {
  return text.replace(/&(#?\w+);/g, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character !== undefined) return character;
    throw new ReadError(
      { file },
      `XML has no entity ${quote(entity)}. Write the character itself.`,
    );
  });
}
