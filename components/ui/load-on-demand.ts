type Loaders = Record<string, () => Promise<unknown>>;

/**
 * Imports each element's module when its tag first appears on the page or in an open shadow root.
 * Only custom elements are searched for shadow roots, since components are what have them.
 */
export function loadOnDemand(loaders: Loaders): void {
  const waiting = new Map(Object.entries(loaders));
  const observer = new MutationObserver((mutations) => {
    for (const { addedNodes } of mutations) {
      for (const node of addedNodes) if (node instanceof Element) search(node);
    }
  });

  function watch(root: Document | ShadowRoot | null): void {
    if (!root || waiting.size === 0) return;
    observer.observe(root, { childList: true, subtree: true });
    for (const element of root.querySelectorAll('*')) visit(element);
  }

  function search(element: Element): void {
    visit(element);
    for (const descendant of element.querySelectorAll('*')) visit(descendant);
  }

  function visit(element: Element): void {
    const name = element.localName;
    if (!name.includes('-')) return;
    const load = waiting.get(name);
    waiting.delete(name);
    if (load) void load();
    else if (name.startsWith('fileward-')) return;
    else if (element.matches(':defined')) watch(element.shadowRoot);
    else void customElements.whenDefined(name).then(() => watch(element.shadowRoot));
    if (waiting.size === 0) observer.disconnect();
  }

  watch(document);
}
