import { invalidInput } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import { isPlain, STRING } from '../../types/type-use.ts';
import type { Variable } from '../variables.ts';

/** Either text or a field. */
export interface MessagePart {
  readonly text: string | null;
  readonly field: Variable | null;
  /** A leading field that must be turned into a string, because `+` would not do it. */
  readonly needsConversion: boolean;
  /** A field that the next text would run into in a string template. */
  readonly needsBraces: boolean;
}

/** `{name}`, but not `{{name}}`. */
const PLACEHOLDER = /(?<!\{)\{([\p{L}_][\p{L}\p{Nd}_]*)\}/gu;

export function readMessage(message: string, fields: readonly Variable[]): MessagePart[] {
  const pieces: (string | Variable)[] = [];
  let offset = 0;
  for (const { 0: placeholder, 1: name = '', index } of message.matchAll(PLACEHOLDER)) {
    const field = fields.find((candidate) => candidate.name === name);
    // Spring's ${key} and #{expression} are text, unless they name a field.
    if (!field && /[$#]/.test(message.charAt(index - 1))) continue;
    if (!field) {
      const suggestion = didYouMean(
        name,
        fields.map((known) => known.name),
      );
      throw invalidInput(
        `The message has ${placeholder}, but there is no such field.${suggestion || ` Add --field ${name}:String.`}`,
      );
    }
    pieces.push(message.slice(offset, index), field);
    offset = index + placeholder.length;
  }
  return toParts([...pieces, message.slice(offset)]);
}

/** The message that the samples give: text wherever a sample's text is known. */
export function expectedMessage(parts: readonly MessagePart[]): MessagePart[] {
  return toParts(parts.map(({ text, field }) => field?.sample.text ?? field ?? text ?? ''));
}

function toParts(pieces: readonly (string | Variable)[]): MessagePart[] {
  const joined: (string | Variable)[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece !== '') joined.push(piece);
  }
  return joined.map((piece, index) => {
    if (typeof piece === 'string')
      return { text: piece, field: null, needsConversion: false, needsBraces: false };
    const yieldsText = isPlain(piece.type, STRING.name) || typeof joined[1] === 'string';
    const next = joined[index + 1];
    const needsBraces = typeof next === 'string' && /^[\p{L}\p{Nd}_]/u.test(next);
    return { text: null, field: piece, needsConversion: index === 0 && !yieldsText, needsBraces };
  });
}
