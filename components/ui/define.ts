/** Registers an element unless its name is taken, so that loading Fileward twice is harmless. */
export function define(name: string): (element: CustomElementConstructor) => void {
  return (element) => {
    if (!customElements.get(name)) customElements.define(name, element);
  };
}
