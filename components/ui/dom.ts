/** An element and everything that contains it, innermost first, across shadow roots. */
export function ancestry(element: Element | null): Element[] {
  const chain: Element[] = [];
  for (let node: Node | null = element; node;) {
    if (node instanceof Element) chain.push(node);
    node = node.parentNode ?? (node as ShadowRoot).host;
  }
  return chain;
}

/** The focused element, looking inside shadow roots: Fileward's own even where they are closed. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  const inner = element?.shadowRoot ?? (element as { renderRoot?: ShadowRoot } | null)?.renderRoot;
  return (inner && focusedElement(inner)) ?? element;
}

/**
 * Notes where the focus is, and returns a function that puts it back. If that control has gone
 * in the meantime, the focus goes to the nearest thing around it, so that Tab carries on from there.
 */
export function rememberFocus(): () => void {
  const chain = ancestry(focusedElement()).filter((element) => element instanceof HTMLElement);
  return () => {
    for (const element of chain) {
      if (element === document.body) return;
      if (element.isConnected && forceFocus(element)) return;
    }
  };
}

function forceFocus(element: HTMLElement): boolean {
  const borrowsTabIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const restore = (): void => element.removeAttribute('tabindex');
  if (borrowsTabIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  const focused = ancestry(focusedElement()).includes(element);
  if (borrowsTabIndex && focused) element.addEventListener('blur', restore, { once: true });
  else if (borrowsTabIndex) restore();
  return focused;
}

/** The value of the input, select or text area that an event came from. */
export function valueOf(event: Event): string {
  return (event.currentTarget as HTMLInputElement).value;
}

export function isChecked(event: Event): boolean {
  return (event.currentTarget as HTMLInputElement).checked;
}

/** Marks a key press as handled, so that no dialog or page around it reacts too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
