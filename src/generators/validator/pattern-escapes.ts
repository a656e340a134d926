import { invalidInput } from '../../support/errors.ts';

/** One character, a set of them, or a position. `source` is JavaScript's spelling, or null where it has none. */
export type Piece =
  | { readonly kind: 'character'; readonly code: number }
  | { readonly kind: 'set' | 'position'; readonly source: string | null };

/** The unread rest of a pattern. */
export class PatternText {
  #rest: string;

  constructor(pattern: string) {
    this.#rest = pattern;
  }

  at(start: RegExp): boolean {
    return start.test(this.#rest);
  }

  /** Consumes a match of `start`, which must be anchored. */
  take(start: RegExp): RegExpExecArray | null {
    const match = start.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }
}

export const rejected = (reason: string) => invalidInput(`Java would reject this expression: ${reason}.`);
export const character = (text: string): Piece => ({ kind: 'character', code: text.codePointAt(0) ?? 0 });
export const escaped = (code: number) => `\\u{${code.toString(16)}}`;

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};
const POSITIONS = new Map([
  ['A', '^'],
  ['z', '$'],
  ['Z', '$'],
]);
const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?)$/;
const POSIX = new Map([
  ['Alnum', 'A-Za-z0-9'],
  ['Alpha', 'A-Za-z'],
  ['Digit', '0-9'],
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['XDigit', '0-9A-Fa-f'],
]);
/** Scripts, blocks and the like depend on the JDK's Unicode version, so their names are taken on trust. */
const OTHER_PROPERTY = /^(?:I[sn].|java.|\w+=.)|^(?:ASCII|Blank|Cntrl|Graph|Print|Punct|Space|L[CD1]|all)$/;

function readProperty(text: PatternText, letter: string): Piece {
  const [, braced, single] = text.take(/^\{([^}]*)\}|^([^{])/) ?? [];
  const name = braced ?? single ?? '';
  if (CATEGORY.test(name)) return { kind: 'set', source: `\\${letter}{${name}}` };
  if (!POSIX.has(name) && !OTHER_PROPERTY.test(name))
    throw rejected(`"${name}" is no character property (a script is written as in \\p{IsHan})`);
  return { kind: 'set', source: letter === 'p' ? (POSIX.get(name) ?? null) : null };
}

function readCode(text: PatternText, form: RegExp, radix: number, what: string): Piece {
  const code = parseInt(text.take(form)?.[0].replace(/[{}]/g, '') ?? '', radix);
  if (!(code <= 0x10ffff)) throw rejected(`${what} escape lacks valid digits`);
  // Java joins two escaped surrogates into one character.
  return code >= 0xd800 && code <= 0xdfff ? { kind: 'set', source: null } : { kind: 'character', code };
}

/** Reads what follows a backslash. `groupNames` is null within a character class. */
export function readEscape(text: PatternText, groupNames: ReadonlySet<string> | null): Piece {
  const letter = text.take(/^./su)?.[0];
  if (letter === undefined) throw rejected('it ends in a backslash');
  if (!/[A-Za-z0-9]/.test(letter)) return character(letter);
  if (CONTROLS[letter]) return character(CONTROLS[letter]);
  if ('dDsSwW'.includes(letter)) return { kind: 'set', source: `\\${letter}` };
  if ('pP'.includes(letter)) return readProperty(text, letter);
  if (letter === '0') return readCode(text, /^[0-3][0-7]{2}|^[0-7]{1,2}/, 8, 'an octal');
  if (letter === 'x') return readCode(text, /^[\da-f]{2}|^\{[\da-f]+\}/i, 16, 'a hexadecimal');
  if (letter === 'u') return readCode(text, /^[\da-f]{4}/i, 16, 'a Unicode');
  const isJavaOnly =
    'hHvV'.includes(letter) ||
    (letter === 'c' && text.take(/^./su)) ||
    (letter === 'N' && text.take(/^\{[^}]+\}/));
  if (isJavaOnly) return { kind: 'set', source: null };
  if (groupNames && letter === 'k') {
    if (!groupNames.has(text.take(/^<(\w+)>/)?.[1] ?? '')) throw rejected('\\k names no earlier group');
    return { kind: 'set', source: null };
  }
  if (groupNames && /[AbBGRXzZ1-9]/.test(letter)) {
    if (letter === 'b') text.take(/^\{g\}/);
    return { kind: 'position', source: POSITIONS.get(letter) ?? null };
  }
  throw rejected(`\\${letter} is not an escape${groupNames ? '' : ' within [ ]'}`);
}

/** Reads what follows a `[`, and gives the class in JavaScript's spelling where it has one. */
export function readClass(text: PatternText): string | null {
  const negation = text.take(/^\^/)?.[0] ?? '';
  const members: (string | null)[] = [];
  while (members.length === 0 || !text.take(/^\]/)) {
    if (text.take(/^&&/)) members.push(null);
    else if (text.take(/^\[/)) members.push((readClass(text), null));
    else members.push(readRange(text));
  }
  return members.includes(null) ? null : `[${negation}${members.join('')}]`;
}

function readRange(text: PatternText): string | null {
  const readMember = () => {
    const next = text.take(/^./su)?.[0];
    if (next === undefined) throw rejected('a [ is not closed');
    return next === '\\' ? readEscape(text, null) : character(next);
  };
  const first = readMember();
  if (first.kind !== 'character') return first.source;
  if (!text.take(/^-(?![[\]])/)) return escaped(first.code);
  const last = readMember();
  if (last.kind !== 'character' && last.source === null) return null;
  if (last.kind !== 'character' || last.code < first.code)
    throw rejected('a character range is not in order');
  return `${escaped(first.code)}-${escaped(last.code)}`;
}
