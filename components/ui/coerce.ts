type Coercion<T> = (value: unknown) => T;

/**
 * Passes everything written to a property through `coercion`; put it after `@property()`.
 * LWC hands an element `"5"` for a number and `"false"` for a boolean, as a property or as an
 * attribute depending on whether the element was defined at the time.
 */
export function coerce<T>(coercion: Coercion<T>): (prototype: object, name: string) => void {
  return (prototype, name) => {
    const values = new WeakMap<object, T>();
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: object) {
        return values.get(this);
      },
      set(this: object, value: unknown) {
        values.set(this, coercion(value));
      },
    });
  };
}

export function asText(value: unknown): string {
  return String(value ?? '');
}

/** True for a bare attribute; false for none, or for `"false"`. */
export function asBoolean(value: unknown): boolean {
  return value != null && !/^(false|0)$/i.test(String(value).trim());
}

/** A number from zero up. Empty text is 0; anything else that is no such number is `fallback`. */
export function asNumber(fallback: number): Coercion<number> {
  return (value) => (value != null && Number(value) >= 0 ? Number(value) : fallback);
}

/** One of `choices`, in any letter case. The first is the default. */
export function asOneOf<const T extends string>(choices: readonly [T, ...T[]]): Coercion<T> {
  return (value) => {
    const wanted = asText(value).trim().toLowerCase();
    return choices.find((choice) => choice.toLowerCase() === wanted) ?? choices[0];
  };
}
