import type { Dialect, Quoting, Token } from './token.ts';

const BLANK = /\s+|\/\/.*|^#!.*/y;
const WORD = /[\p{L}\p{Nl}\p{Sc}_][\p{L}\p{N}\p{M}\p{Sc}_]*|`[^`\n]+`/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const SYMBOL = /->|::|\.\.\.|\+\+|--|[^]/y;

const OPENING_BRACKETS: ReadonlyMap<string, string> = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/**
 * Splits Kotlin or Groovy into tokens and nests them by their brackets, so that a reader steps over a body as
 * one token. The tree-sitter grammars are not used: Groovy's rejects nine in ten real files, and Kotlin's
 * weighs 3.4 MB and loses whole classes, such as one with a multi-dollar string or a one-line companion.
 */
export function tokenize(text: string, dialect: Dialect): Token[] {
  return new Lexer(text, dialect).tokens({ inString: false });
}

class Lexer {
  readonly #text: string;
  readonly #dialect: Dialect;
  #offset = 0;

  constructor(text: string, dialect: Dialect) {
    this.#text = text;
    this.#dialect = dialect;
  }

  /** Reads to the end of the text, or of the `${…}` block when inside a string. */
  tokens({ inString }: { inString: boolean }): Token[] {
    const top: Token[] = [];
    const open: Token[] = [];
    for (;;) {
      const siblings = open.at(-1)?.children ?? top;
      const token = this.#token(siblings.at(-1), open.length === 0 || open.at(-1)?.text === '{');
      if (!token) return top;
      const opening = OPENING_BRACKETS.get(token.text);
      if (!opening) {
        siblings.push(token);
        if (token.kind === 'group') open.push(token);
        continue;
      }
      // Only a brace closes a brace, which keeps the damage of a stray bracket inside one body.
      const index = open.findLastIndex((group) => group.text === opening || group.text === '{');
      if (open[index]?.text === opening) for (const group of open.splice(index)) group.end = token.end;
      else if (inString && token.text === '}') return top;
    }
  }

  #token(previous: Token | undefined, amongStatements: boolean): Token | undefined {
    const startsLine = this.#skipBlanks();
    const start = this.#offset;
    if (start >= this.#text.length) return undefined;
    const operand = startsLine && amongStatements ? undefined : previous;
    const { kind, value } = this.#string(operand) ?? { kind: this.#plainToken(), value: null };
    const end = this.#offset;
    return { kind, text: this.#text.slice(start, end), start, end, startsLine, value, children: [] };
  }

  #plainToken(): Token['kind'] {
    if (this.#take(WORD)) return 'word';
    if (this.#take(NUMBER)) return 'literal';
    return /[([{]/.test(this.#take(SYMBOL)) ? 'group' : 'symbol';
  }

  #string(previous: Token | undefined): Pick<Token, 'kind' | 'value'> | null {
    const start = this.#offset;
    const delimiter = this.#take(this.#dialect.quote);
    const quoting = delimiter ? this.#dialect.quotingOf(delimiter, previous) : null;
    if (quoting) return { kind: quoting.kind, value: this.#stringContent(quoting) };
    this.#offset = start;
    return null;
  }

  #stringContent({ close, multiline, escape, interpolation }: Quoting): string | null {
    let value = '';
    let interpolates = false;
    while (this.#offset < this.#text.length) {
      const escaped = this.#take(escape?.pattern);
      if (escape && escaped) {
        value += escape.resolve(escaped);
        continue;
      }
      if (this.#take(close)) return interpolates ? null : value;
      if (!multiline && this.#text[this.#offset] === '\n') break;
      const marker = this.#take(interpolation);
      if (marker) interpolates = true;
      else value += this.#text[this.#offset++];
      if (marker.endsWith('{')) this.tokens({ inString: true });
    }
    return null;
  }

  /** Skips white space and comments, and tells whether a line ended among them. */
  #skipBlanks(): boolean {
    const start = this.#offset;
    for (;;) {
      if (this.#text.startsWith('/*', this.#offset)) this.#skipBlockComment();
      else if (!this.#take(BLANK)) return this.#text.slice(start, this.#offset).includes('\n');
    }
  }

  #skipBlockComment(): void {
    const marks = this.#dialect.nestedComments ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = this.#offset + 2;
    let depth = 1;
    while (depth > 0) {
      const mark = marks.exec(this.#text);
      if (!mark) break;
      depth += mark[0] === '/*' ? 1 : -1;
    }
    this.#offset = depth > 0 ? this.#text.length : marks.lastIndex;
  }

  #take(pattern: RegExp | undefined): string {
    if (!pattern) return '';
    pattern.lastIndex = this.#offset;
    const matched = pattern.exec(this.#text)?.[0] ?? '';
    this.#offset += matched.length;
    return matched;
  }
}
