/** A value inside a draft, and the way to replace it. Drafts are never changed in place. */
export class Binding<T> {
  constructor(
    readonly value: T,
    readonly set: (value: T) => void,
  ) {}

  at<Key extends keyof T>(key: Key): Binding<T[Key]> {
    return this.map(this.value[key], (part) => ({ ...this.value, [key]: part }));
  }

  /** Presents the value as `shown`, and turns whatever replaces that back into a value. */
  map<Shown>(shown: Shown, restore: (shown: Shown) => T): Binding<Shown> {
    return new Binding(shown, (value) => this.set(restore(value)));
  }
}

/** Optional text as plain text. No text is stored as `blank`. */
export function blankAs<Blank extends null | undefined>(
  blank: Blank,
  binding: Binding<string | NoInfer<Blank>>,
): Binding<string> {
  return binding.map<string>(binding.value ?? '', (text) => text || blank);
}

/** One entry of a dictionary. `undefined` removes it. */
export function entry<T>(binding: Binding<Record<string, T>>, key: string): Binding<T | undefined> {
  const own = Object.hasOwn(binding.value, key) ? binding.value[key] : undefined;
  return binding.map(own, (value) => {
    const others = Object.entries(binding.value).filter(([other]) => other !== key);
    return value === undefined ? Object.fromEntries(others) : { ...binding.value, [key]: value };
  });
}

/** Whether a list holds an item. */
export function membership<T>(binding: Binding<T[]>, item: T): Binding<boolean> {
  const others = binding.value.filter((other) => other !== item);
  return binding.map(binding.value.includes(item), (isIn) => (isIn ? [...others, item] : others));
}
