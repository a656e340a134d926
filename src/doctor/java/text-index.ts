import { simpleNameOf } from '../../support/names.ts';
import type { Source } from './source.ts';
import { NAME } from './syntax.ts';

const TYPE_HEADER = new RegExp(`(?:class|interface|enum|record)\\s+(${NAME})(?=([^{;]{0,600}))`, 'g');
const WORD = new RegExp(NAME, 'g');

/**
 * Narrows a question about the whole build to a few files without parsing any. It sees comments and strings
 * too, so it may name too many files but never too few.
 */
export class TextIndex {
  readonly #sources: readonly Source[];
  readonly #declarations = new Map<string, Source[]>();
  readonly #subtypes = new Map<string, { name: string; source: Source }[]>();
  readonly #namesBySource = new Map<Source, string[]>();
  readonly #captures = new Map<RegExp, Map<string, Source[]>>();
  readonly #matches = new Map<RegExp, Source[]>();
  readonly #annotationTypes: { name: string; source: Source }[] = [];

  constructor(sources: readonly Source[]) {
    this.#sources = sources;
    for (const source of sources) {
      for (const match of source.text.matchAll(TYPE_HEADER)) {
        const name = match[1]!;
        append(this.#declarations, name, source);
        append(this.#namesBySource, source, name);
        if (source.text[match.index - 1] === '@') this.#annotationTypes.push({ name, source });
        if (!/\b(?:extends|implements)\b/.test(match[2]!)) continue;
        for (const word of match[2]!.match(WORD) ?? []) append(this.#subtypes, word, { name, source });
      }
    }
  }

  declaring(simpleName: string): readonly Source[] {
    return this.#declarations.get(simpleName) ?? [];
  }

  namesDeclaredIn(source: Source): readonly string[] {
    return this.#namesBySource.get(source) ?? [];
  }

  /** Types whose `extends` or `implements` clause has the name. */
  extending(simpleName: string): readonly { name: string; source: Source }[] {
    return this.#subtypes.get(simpleName) ?? [];
  }

  /** Kept per pattern, so pass a constant. */
  matching(pattern: RegExp): readonly Source[] {
    const found = this.#matches.get(pattern) ?? this.#sources.filter(({ text }) => text.search(pattern) >= 0);
    this.#matches.set(pattern, found);
    return found;
  }

  /** Files where the first group of a global pattern is `word`. One pass serves every word. */
  capturing(pattern: RegExp, word: string): readonly Source[] {
    let byWord = this.#captures.get(pattern);
    if (!byWord) {
      this.#captures.set(pattern, (byWord = new Map<string, Source[]>()));
      for (const source of this.#sources) {
        for (const match of source.text.matchAll(pattern)) append(byWord, match[1]!, source);
      }
    }
    return byWord.get(word) ?? [];
  }

  /** A global pattern for uses of the annotations, and of the project's own that may carry them. */
  annotationPattern(qualifiedNames: readonly string[]): RegExp {
    const names = new Set(qualifiedNames.map(simpleNameOf));
    for (;;) {
      const pattern = new RegExp(`@(?:\\w+\\.)*(?:${[...names].map(escapeName).join('|')})(?![\\w$])`, 'g');
      const carriers = this.#annotationTypes.filter(
        ({ name, source }) => !names.has(name) && source.text.search(pattern) >= 0,
      );
      if (carriers.length === 0) return pattern;
      for (const { name } of carriers) names.add(name);
    }
  }
}

export function escapeName(name: string): string {
  return name.replaceAll('$', '\\$');
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (values.at(-1) !== value) values.push(value);
}
