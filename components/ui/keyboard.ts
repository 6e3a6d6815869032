const TYPEAHEAD_PAUSE = 700;

/** Where a navigation key leads in a vertical list, or undefined for any other key. */
export function indexAfterKey(
  key: string,
  index: number,
  length: number,
  { wrap = false, page = 10 } = {},
): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -length,
    End: length,
  };
  const step = steps[key];
  if (step === undefined || length === 0) return undefined;
  if (wrap && key.startsWith('Arrow'))
    return index + step < 0 ? length - 1 : (index + step) % length;
  return Math.max(0, Math.min(length - 1, index + step));
}

/** Text as searches compare it: without case or accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Jumps to the item that starts with what the user is typing. */
export class Typeahead {
  private typed = '';
  private lastKeyAt = 0;

  /** The index to move to, or undefined if the key is not text or nothing starts that way. */
  find(
    event: KeyboardEvent,
    items: readonly { label: string }[],
    from: number,
  ): number | undefined {
    if (event.timeStamp - this.lastKeyAt > TYPEAHEAD_PAUSE) this.typed = '';
    const isText = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (!isText || (event.key === ' ' && !this.typed)) {
      if (event.key !== 'Shift') this.typed = '';
      return undefined;
    }
    this.lastKeyAt = event.timeStamp;
    const letter = fold(event.key);
    // The same letter again steps through the items that start with it.
    if (this.typed !== letter) this.typed += letter;
    const start = this.typed === letter ? from + 1 : Math.max(from, 0);
    for (let offset = 0; offset < items.length; offset++) {
      const index = (start + offset) % items.length;
      if (fold(items[index]?.label ?? '').startsWith(this.typed)) return index;
    }
    return undefined;
  }
}
