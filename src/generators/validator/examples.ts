import { runInNewContext } from 'node:vm';
import { unique } from '../../support/collections.ts';
import type { JavaPattern, Sequence } from './java-pattern.ts';

/** What the generated test tries. The lengths are for a rule without a pattern, and stand in for texts. */
export interface Examples {
  readonly valid: readonly (string | number)[];
  readonly invalid: readonly (string | number)[];
}

const ALPHABET = Array.from('abcdefxyzABCDEFXYZ0123456789');
const PUNCTUATION = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const STRANGERS = ['?', '!!', 'x', '0', ' ', '', '? !'];
const ATTEMPTS = 400;
const MAX_LENGTH = 80;
const TIMEOUT_MS = 2000;

/** Writes texts that are likely to match. Its choices are a fixed series, so the output is the same each time. */
function textWriter() {
  let state = 1;
  let steps = 0;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  const known = new Map<string, string[]>();

  function charactersOf(source: string): string[] {
    const set = new RegExp(source, 'u');
    const named = [...source.matchAll(/\\u\{(\w+)\}/g)].map(([, hex = '']) =>
      String.fromCodePoint(parseInt(hex, 16)),
    );
    // Java and JavaScript disagree about line ends and white space, so only printable characters will do.
    const pools = [[...ALPHABET, ...named], PUNCTUATION].map((pool) =>
      unique(pool).filter((each) => set.test(each) && /[ \p{L}\p{N}\p{P}\p{S}]/u.test(each)),
    );
    return pools.find((pool) => pool.length > 0) ?? [];
  }

  function write(alternatives: readonly Sequence[], spread: number): string {
    let text = '';
    for (const { atom, min, max } of alternatives[below(alternatives.length)] ?? []) {
      for (
        let count = min + below(Math.min(max - min, spread) + 1);
        atom && count > 0 && steps-- > 0;
        count--
      ) {
        if ('alternatives' in atom) {
          text += write(atom.alternatives, spread);
          continue;
        }
        const characters = known.get(atom.oneOf) ?? charactersOf(atom.oneOf);
        known.set(atom.oneOf, characters);
        text += characters[below(characters.length)] ?? '';
      }
    }
    return text;
  }

  return (alternatives: readonly Sequence[], spread: number) => {
    steps = 4 * MAX_LENGTH;
    return write(alternatives, spread);
  };
}

/** Null when JavaScript rejects the source, or backtracks without end. */
function matchesOf(source: string, texts: readonly string[]): boolean[] | null {
  try {
    const scope = { pattern: new RegExp(`^(?:${source})$`, 'u'), texts };
    return runInNewContext('texts.map((text) => pattern.test(text))', scope, {
      timeout: TIMEOUT_MS,
    }) as boolean[];
  } catch {
    return null;
  }
}

function patternExamples(lengths: readonly number[], { alternatives, source }: JavaPattern): Examples {
  const fits = (text: string) => lengths.length === 0 || lengths.includes(text.length);
  const write = textWriter();
  const written =
    source === null
      ? []
      : Array.from({ length: ATTEMPTS }, (_, index) => write(alternatives, 3 + (index >> 4)));
  const sized = lengths.slice(0, 1).flatMap((length) => ['?', 'x', '0'].map((each) => each.repeat(length)));
  const texts = [...written, ...sized, ...STRANGERS].filter(({ length }) => length <= MAX_LENGTH);
  const matches = source === null ? null : matchesOf(source, texts);
  const first = (wanted: (text: string, isMatch: boolean | undefined) => boolean) =>
    texts.filter((text, index) => wanted(text, matches?.[index])).slice(0, 1);
  return {
    valid: first((text, isMatch) => isMatch === true && fits(text)),
    invalid: [
      ...first((text, isMatch) => isMatch === false && fits(text)),
      ...first((text, isMatch) => isMatch !== false && !fits(text)),
    ],
  };
}

export function examplesFor(lengths: readonly number[], pattern: JavaPattern | null): Examples {
  if (pattern) return patternExamples(lengths, pattern);
  if (lengths.length === 0) return { valid: ['text', 'two words'], invalid: ['', ' ', ' text', 'text\n'] };
  const neighbours = unique(lengths.flatMap((length) => [length - 1, length + 1]));
  return { valid: lengths, invalid: neighbours.filter((length) => length >= 0 && !lengths.includes(length)) };
}
