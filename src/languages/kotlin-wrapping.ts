import { codeOnly } from './code-text.ts';
import { kotlin } from './kotlin.ts';

const INDENT = '    ';

/** Whether a line, indented by fours, is short enough. */
export type Fits = (line: string) => boolean;

/** A line beside its `code`, in which each literal and comment is masked but keeps its length. */
interface Line {
  readonly text: string;
  readonly code: string;
  readonly indent: string;
}

interface Brackets {
  readonly open: number;
  readonly close: number;
  readonly commas: readonly number[];
}

/** Gives the lines that replace one, or null where it does not apply. */
type Rule = (line: Line, fits: Fits) => string[] | null;

/**
 * Breaks lines where ktlint's default style does: in a signature with several parameters, and where a line is too
 * long. Only the rendered text shows either, since names, types and texts are the user's.
 */
export function wrapKotlin(text: string, fits: Fits): string {
  const code = codeOnly(text, kotlin).split('\n');
  // A line within a comment or a raw string cannot be read on its own.
  const isSelfContained = (line: string, index: number) => codeOnly(line, kotlin) === code[index];
  return text
    .split('\n')
    .flatMap((line, index) => (isSelfContained(line, index) ? wrap(line, fits) : line))
    .join('\n');
}

function wrap(text: string, fits: Fits): string[] {
  const code = text.replace(kotlin.commentOrLiteral, (match) => '_'.repeat(match.length));
  const line = { text, code, indent: /^ */.exec(text)?.[0] ?? '' };
  const rules = fits(text)
    ? [signature]
    : [signature, supertype, assignment, lambda, argumentList, callChain, longString];
  for (const rule of rules) {
    const lines = rule(line, fits);
    if (lines) return lines.flatMap((shorter) => wrap(shorter, fits));
  }
  return [text];
}

/** The pairs that open and close on the line and that no other such pair encloses. */
function bracketsIn(code: string): Brackets[] {
  const pairs: Brackets[] = [];
  const pending: { open: number; commas: number[] }[] = [];
  // A comparison has a space before its sign, and a type argument list has none.
  for (const { 0: sign, index } of code.matchAll(/[([{,)\]}]|(?<=\S)<|(?<![ -])>/g)) {
    if (sign === ',') pending.at(-1)?.commas.push(index);
    else if ('([{<'.includes(sign)) pending.push({ open: index, commas: [] });
    else pairs.push(...pending.splice(-1).map((opened) => ({ ...opened, close: index })));
  }
  return pairs.filter((pair) => !pairs.some(({ open, close }) => open < pair.open && close > pair.close));
}

function itemPerLine({ text, code, indent: own }: Line, { open, close, commas }: Brackets): string[] {
  const callsSuperclass = /^ *\) : (?!super\b|this\b)/.test(code);
  const indent = callsSuperclass ? own + INDENT : own;
  const items = [open, ...commas].map((start, index) => text.slice(start + 1, commas[index] ?? close).trim());
  return [
    text.slice(0, open + 1),
    ...items.map((item) => `${indent}${INDENT}${item},`),
    indent + text.slice(close),
  ];
}

function isOutside(pairs: readonly Brackets[], index: number): boolean {
  return !pairs.some(({ open, close }) => open < index && index < close);
}

function equalsSignIn(code: string): number {
  const pairs = bracketsIn(code);
  return [...code.matchAll(/ =(?: |$)/g)].find(({ index }) => isOutside(pairs, index))?.index ?? -1;
}

const signature: Rule = (line, fits) => {
  const { text, code } = line;
  const head = /^ *(?:@?\w+ )*(?:fun [^(]*|constructor)\(/.exec(code)?.[0];
  const parameters = head && bracketsIn(code).find(({ open }) => open === head.length - 1);
  if (!parameters || parameters.close === parameters.open + 1) return null;
  const body = equalsSignIn(code);
  const isTooLong = !fits(body < 0 ? text : text.slice(0, body + 2));
  return parameters.commas.length > 0 || isTooLong ? itemPerLine(line, parameters) : null;
};

const supertype: Rule = ({ text, code, indent }) => {
  const head = /^ *(?:\w+ )*(?:class|interface|object) \S+ :(?= )/.exec(code)?.[0];
  return head ? [head, indent + INDENT + text.slice(head.length + 1)] : null;
};

const assignment: Rule = ({ text, code, indent }) => {
  const sign = equalsSignIn(code);
  const value = text.slice(sign + 3);
  const isWhole = sign >= 0 && value !== '' && !/[({+]$|->$/.test(code);
  // After wrapped parameters and no return type, the body has to start on the same line.
  return isWhole && !/^ *\) =/.test(code) ? [text.slice(0, sign + 2), indent + INDENT + value] : null;
};

const lambda: Rule = ({ text, code, indent }) => {
  const braces = bracketsIn(code).findLast(({ open, close }) => code[open] === '{' && close > open + 1);
  if (!braces) return null;
  const bodyStart = braces.open + (/^\{(?: [\w, ]+ ->)?/.exec(code.slice(braces.open))?.[0].length ?? 1);
  const body = text.slice(bodyStart, braces.close).trim();
  return [text.slice(0, bodyStart), indent + INDENT + body, indent + text.slice(braces.close)];
};

const argumentList: Rule = (line, fits) => {
  const [longest] = bracketsIn(line.code)
    .filter(({ open, close }) => line.code[open] === '(' && close > open + 1)
    .sort((left, right) => right.close - right.open - (left.close - left.open));
  if (!longest) return null;
  const isEnough =
    fits(line.text.slice(0, longest.open + 1)) && fits(line.indent + line.text.slice(longest.close));
  return (!isEnough && callChain(line, fits)) || itemPerLine(line, longest);
};

const callChain: Rule = ({ text, code, indent }) => {
  const pairs = bracketsIn(code);
  const dots = [...code.matchAll(/(?<=\S)\??\.(?=[\p{L}\p{N}_]+[(<])/gu)]
    .map(({ index }) => index)
    .filter((index) => isOutside(pairs, index));
  if (dots.length === 0 || /[ )]/.test(code.slice(indent.length, dots[0]).replace(/\(.*\)/, ''))) return null;
  return [
    text.slice(0, dots[0]),
    ...dots.map((dot, index) => indent + INDENT + text.slice(dot, dots[index + 1])),
  ];
};

/** What a string is made of; it cannot be broken within one of these. */
const STRING_UNIT = /\\u\w{4}|\\.|\$\{[^}]*\}|\$[\p{L}\p{N}_]+|./gsu;

const longString: Rule = ({ text, indent }, fits) => {
  const [, content, end = ''] = /^ *"((?:\\.|[^"\\])*)"(,?)$/s.exec(text) ?? [];
  if (!content) return null;
  const pieces = [''];
  const lineOf = (piece: string, index: number) => `${indent}${index > 0 ? INDENT : ''}"${piece}"`;
  const hasRoom = (piece: string) => fits(`${lineOf(piece, 1)} +`);
  for (const word of content.split(/(?<= )/)) {
    for (const unit of hasRoom(word) ? [word] : (word.match(STRING_UNIT) ?? [])) {
      const current = pieces.pop() ?? '';
      pieces.push(...(current === '' || hasRoom(current + unit) ? [current + unit] : [current, unit]));
    }
  }
  if (pieces.length === 1) return null;
  return pieces.map((piece, index) => lineOf(piece, index) + (index < pieces.length - 1 ? ' +' : end));
};
