import { ApiError, type ErrorStatus } from '../../platform/errors.js';
import { LIMITS } from './limits.js';

/** A quote that never closes takes the rest, or each later quote would scan to the end again. */
const TOKEN = /'(?:[^'\\]|\\.)*'|(').*|[<>!]=|<>|[\w.+-]+|\S/gsu;

export interface Token {
  text: string;
  upper: string;
  offset: number;
}

function tokensOf(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: whole, 1: text = whole, index }) => ({
    text,
    upper: text.toUpperCase(),
    offset: index,
  }));
}

/** A place in a query, which makes the errors that point at it. */
export class Place {
  constructor(
    private readonly query: string,
    private readonly offset: number,
  ) {}

  error(status: ErrorStatus, code: string, problem: string): ApiError {
    const lines = this.query.slice(0, this.offset).split('\n');
    const position = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    const message = `${problem} (line ${position.line}, column ${position.column})`;
    return new ApiError(status, code, message, {}, { position });
  }

  malformed(problem: string): ApiError {
    return this.error(400, 'malformed_query', problem);
  }

  invalid(problem: string): ApiError {
    return this.error(400, 'invalid_query', problem);
  }

  unsupported(construct: string): ApiError {
    return this.error(400, 'unsupported_query', `${construct} is not supported.`);
  }

  tooComplex(limit: number, things: string): ApiError {
    const problem = `A query may have at most ${limit.toLocaleString('en')} ${things}.`;
    return this.error(400, 'query_too_complex', problem);
  }
}

/** The parser keeps no positions. This finds them again, as the query is read from left to right. */
export class QueryText {
  readonly tokens: readonly Token[];
  #cursor = 0;

  constructor(readonly text: string) {
    if (text.length > LIMITS.characters) {
      throw this.at(LIMITS.characters).tooComplex(LIMITS.characters, 'characters');
    }
    this.tokens = tokensOf(text);
  }

  at(offset: number): Place {
    return new Place(this.text, offset);
  }

  /** Moves past the first occurrence of a clause's keywords. */
  clause(keywords: string): Place {
    this.#cursor = 0;
    return this.next(keywords);
  }

  /** Moves past the next occurrence of a piece of the query. If there is none, stays. */
  next(piece: string): Place {
    const wanted = tokensOf(piece);
    for (let start = this.#cursor; start < this.tokens.length; start++) {
      if (!wanted.every(({ upper }, index) => this.tokens[start + index]?.upper === upper))
        continue;
      this.#cursor = start + wanted.length;
      return this.#placeOf(start);
    }
    return this.here();
  }

  /** Moves past the next token, if it is this one. */
  take(token: string): boolean {
    if (this.tokens[this.#cursor]?.upper !== token) return false;
    this.#cursor++;
    return true;
  }

  here(): Place {
    return this.#placeOf(this.#cursor);
  }

  #placeOf(index: number): Place {
    return this.at(this.tokens[index]?.offset ?? this.text.length);
  }
}
