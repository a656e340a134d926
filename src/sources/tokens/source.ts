import type { Import, SourceOutline, TypeOutline } from '../outline.ts';
import type { Modifiers } from '../outline-parts.ts';
import { Cursor } from './cursor.ts';
import { tokenize } from './lexer.ts';
import type { Dialect } from './token.ts';

export interface Grammar {
  readonly dialect: Dialect;
  readonly readModifiers: (cursor: Cursor) => Modifiers;
  /** Takes nothing where no type is declared. */
  readonly readType: (cursor: Cursor, modifiers: Modifiers) => TypeOutline | null;
}

/** Reads the top level of a file, and skips its functions, properties and script statements. */
export function readSource(text: string, grammar: Grammar): Omit<SourceOutline, 'language'> {
  const cursor = new Cursor(text, tokenize(text, grammar.dialect));
  let packageName = '';
  const imports: Import[] = [];
  const types: TypeOutline[] = [];
  while (!cursor.done) {
    const modifiers = grammar.readModifiers(cursor);
    const type = grammar.readType(cursor, modifiers);
    if (type) types.push(type);
    else if (cursor.accept('package')) packageName = cursor.dottedName();
    else if (cursor.accept('import')) imports.push(readImport(cursor));
    else cursor.skipStatement();
  }
  return { packageName, imports, types };
}

function readImport(cursor: Cursor): Import {
  const isStatic = cursor.atWord(1) && cursor.accept('static');
  const name = cursor.dottedName();
  const wildcard = cursor.accept('.', '*');
  return { name, wildcard, static: isStatic, alias: cursor.accept('as') ? cursor.name() : null };
}
