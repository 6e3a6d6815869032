import { focusedElement } from '../../../components/ui/dom.js';

export { focusedElement };

const PATIENCE = 20_000;

/** Waits until `read` gives something truthy, and returns it. */
export async function until<T>(read: () => T, what = String(read)): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline;) {
    const value = read();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  throw new Error(`Gave up waiting for ${what}`);
}

function descendants(root: Element | ShadowRoot): Element[] {
  const shadow = root instanceof Element && root.shadowRoot ? descendants(root.shadowRoot) : [];
  return [...shadow, ...[...root.children].flatMap((child) => [child, ...descendants(child)])];
}

function isRendered(element: Element): boolean {
  if (getComputedStyle(element).display !== 'contents') return element.checkVisibility();
  return descendants(element).some((child) => child.checkVisibility());
}

function rawText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element)) return '';
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const children =
    node instanceof HTMLSlotElement
      ? node.assignedNodes({ flatten: true })
      : [...(node.shadowRoot ?? node).childNodes];
  const text = children.map(rawText).join('');
  return display === 'inline' ? text : ` ${text} `;
}

/** The displayed text, shadow roots included, with white space collapsed. */
export function textOf(element: Element): string {
  return rawText(element).replace(/\s+/g, ' ').trim();
}

/** What a user would call the element: its `aria-label`, its label, or its text. */
export function nameOf(element: Element): string {
  const label = (element as HTMLInputElement).labels?.[0];
  const labelledBy = element.getAttribute('aria-labelledby');
  const labeller = labelledBy && (element.getRootNode() as ShadowRoot).getElementById(labelledBy);
  if (labeller) return nameOf(labeller);
  return element.getAttribute('aria-label') ?? textOf(label ?? element);
}

/** The displayed elements that match, through shadow roots, and have this name if one is given. */
export function all<T extends HTMLElement = HTMLElement>(
  root: Element,
  selector: string,
  name?: string | RegExp,
): T[] {
  const isNamed = (element: Element) =>
    name === undefined ||
    (typeof name === 'string' ? nameOf(element) === name : name.test(nameOf(element)));
  return descendants(root).filter(
    (element): element is T => element.matches(selector) && isRendered(element) && isNamed(element),
  );
}

/** Waits for the first element that {@link all} gives. */
export function find<T extends HTMLElement = HTMLElement>(
  root: Element,
  selector: string,
  name?: string | RegExp,
): Promise<T> {
  return until(() => all<T>(root, selector, name)[0], `${selector} ${name ?? ''}`);
}

/** Waits until the element shows this text. */
export async function shows(root: Element, text: string | RegExp): Promise<void> {
  const isShown = () =>
    typeof text === 'string' ? textOf(root).includes(text) : text.test(textOf(root));
  await until(isShown).catch(() => {
    throw new Error(`Expected "${text}" in "${textOf(root)}"`);
  });
}

/** Waits until a live region has announced this text. */
export function announced(root: Element, text: string | RegExp): Promise<HTMLElement> {
  return find(root, '#announcer p', text);
}
