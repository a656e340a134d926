import { character, escaped, PatternText, readClass, readEscape, rejected } from './pattern-escapes.ts';

/** A part that matches one character, a group of alternatives, or nothing at all, as a look-ahead does. */
type Atom = { readonly oneOf: string } | { readonly alternatives: readonly Sequence[] } | null;

export type Sequence = readonly { readonly atom: Atom; readonly min: number; readonly max: number }[];

export interface JavaPattern {
  readonly alternatives: readonly Sequence[];
  /** The same expression for JavaScript's `u` mode. Null when it uses what JavaScript lacks or reads otherwise. */
  readonly source: string | null;
}

const MAX_COUNT = 2 ** 31 - 1;
const MAX_DEPTH = 100;

class PatternParser {
  /** The parts of the JavaScript source so far. */
  readonly parts: (string | null)[] = [];
  readonly #groupNames = new Set<string>();
  readonly #text: PatternText;

  constructor(text: PatternText) {
    this.#text = text;
  }

  readAlternatives(depth: number): Sequence[] {
    if (depth > MAX_DEPTH) throw rejected('its groups are nested too deeply');
    const alternatives = [this.#readSequence(depth)];
    while (this.#text.take(/^\|/)) {
      this.parts.push('|');
      alternatives.push(this.#readSequence(depth));
    }
    return alternatives;
  }

  #readSequence(depth: number): Sequence {
    const terms = [];
    while (!this.#text.at(/^(?:[|)]|$)/)) {
      if (this.#text.take(/^\(\?[idmsuxUc]*(?:-[idmsuxUc]*)?\)/)) this.parts.push(null);
      else terms.push({ atom: this.#readAtom(depth), ...this.#readCount() });
    }
    return terms;
  }

  #readAtom(depth: number): Atom {
    // Java lets a count stand where there is nothing to repeat.
    const next = this.#text.take(/^[^{]/su)?.[0];
    if (next === undefined) return this.#emit(null, null);
    if ('*+?'.includes(next)) throw rejected(`there is nothing for a ${next} to repeat`);
    if (next === '(') return this.#readGroup(depth + 1);
    if (next === '^' || next === '$') return this.#emit(next, null);
    if (next === '.' || next === '[') return this.#oneOf(next === '.' ? next : readClass(this.#text));
    const piece = next === '\\' ? readEscape(this.#text, this.#groupNames) : character(next);
    if (piece.kind === 'character') return this.#oneOf(escaped(piece.code));
    return piece.kind === 'set'
      ? this.#oneOf(piece.source && `[${piece.source}]`)
      : this.#emit(piece.source, null);
  }

  #readGroup(depth: number): Atom {
    const text = this.#text;
    const lookAround = text.take(/^\?<?[=!]/)?.[0];
    const name = lookAround ? undefined : text.take(/^\?<([A-Za-z][A-Za-z0-9]*)>/)?.[1];
    const modifier =
      lookAround || name ? undefined : text.take(/^\?(?:>|[idmsuxUc]*(?:-[idmsuxUc]*)?:)/)?.[0];
    if (!lookAround && !name && !modifier && text.at(/^\?/))
      throw rejected(
        'a group starts with a (? that Java lacks; a named one is (?<name>…), without underscores',
      );
    if (name && this.#groupNames.has(name)) throw rejected(`two groups are named ${name}`);
    if (name) this.#groupNames.add(name);

    this.parts.push(modifier && modifier !== '?:' ? null : `(${lookAround ?? '?:'}`);
    const alternatives = this.readAlternatives(depth);
    if (!text.take(/^\)/)) throw rejected('a ( is not closed');
    return this.#emit(')', lookAround ? null : { alternatives });
  }

  #readCount(): { min: number; max: number } {
    const [sign, from, comma, to] = this.#text.take(/^[*+?]|^\{(\d+)(,)?(\d*)\}/) ?? [];
    if (sign === undefined) {
      if (this.#text.at(/^\{/))
        throw rejected('a { must start a count such as {2,5}; write \\{ for the character');
      return { min: 1, max: 1 };
    }
    const min = Number(from ?? (sign === '+' ? 1 : 0));
    const max = to ? Number(to) : sign === '?' ? 1 : from && !comma ? min : MAX_COUNT;
    if (min > max || max > MAX_COUNT) throw rejected(`${sign} is not a valid count`);
    const mode = this.#text.take(/^[?+]/)?.[0] ?? '';
    this.parts.push(mode === '+' ? null : sign + mode);
    return { min, max };
  }

  #oneOf(source: string | null): Atom {
    return this.#emit(source, source === null ? null : { oneOf: source });
  }

  #emit(source: string | null, atom: Atom): Atom {
    this.parts.push(source);
    return atom;
  }
}

/** Reads a `java.util.regex` pattern, and throws where Java is sure to. */
export function parseJavaPattern(pattern: string): JavaPattern {
  // In comments mode nearly anything can be part of a comment.
  if (/\(\?[a-zU]*x[a-zU-]*[:)]/.test(pattern)) return { alternatives: [], source: null };
  const unquoted = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gsu, (escape, quoted: string | undefined) =>
    quoted === undefined
      ? escape
      : quoted.replace(/./gsu, (each) => `\\x{${each.codePointAt(0)?.toString(16)}}`),
  );
  const text = new PatternText(unquoted);
  const parser = new PatternParser(text);
  const alternatives = parser.readAlternatives(0);
  if (text.at(/^\)/)) throw rejected('a ) closes no group');
  return { alternatives, source: parser.parts.includes(null) ? null : parser.parts.join('') };
}
