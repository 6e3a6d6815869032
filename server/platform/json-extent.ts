export interface JsonExtent {
  /** The offset of the first bracket that opens past `maxDepth`. The scan ends there. */
  tooDeepAt?: number;
  /** About how many values parsing would make. */
  values: number;
}

/** Measures JSON text without parsing it: a few megabytes of brackets parse into hundreds. */
export function measureJson(text: string, maxDepth: number): JsonExtent {
  let [depth, values, inString] = [0, 0, false];
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') inString = !inString;
    else if (inString) offset += Number(character === '\\');
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      values++;
      if (++depth > maxDepth) return { tooDeepAt: offset, values };
    }
  }
  return { values };
}
