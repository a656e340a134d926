import { boundedWildcard, typeNamed } from '../outline-parts.ts';
import type { TypeParameter, TypeUse } from '../outline.ts';
import type { Cursor } from '../tokens/cursor.ts';
import { readAnnotations, readModifiers } from './modifiers.ts';

export function readTypeUse(cursor: Cursor): TypeUse {
  readAnnotations(cursor);
  const suspending = cursor.accept('suspend');
  readAnnotations(cursor);
  const receivers = atFunctionType(cursor) ? [] : [readPlainType(cursor)];
  const [plain] = receivers;
  if (plain && !(atFunctionType(cursor, 1) && cursor.accept('.'))) {
    // In `T & Any` the second half only rules out null.
    cursor.accept('&', 'Any');
    return plain;
  }
  const parameters = [...receivers, ...(cursor.enter('(')?.commaSeparated() ?? []).map(readNamedType)];
  cursor.accept('->');
  const family = suspending ? 'kotlin.coroutines.SuspendFunction' : 'kotlin.Function';
  return typeNamed(`${family}${parameters.length}`, [...parameters, readTypeUse(cursor)]);
}

export function readTypeParameters(cursor: Cursor): TypeParameter[] {
  return cursor.angleList(() => {
    const { words } = readModifiers(cursor);
    readVariance(cursor);
    const name = cursor.name();
    const bounds = cursor.accept(':') ? [readTypeUse(cursor)] : [];
    return { name, bounds, ...(words.has('reified') && { reified: true }) };
  });
}

/** Adds the bounds of a `where` clause, if one follows. */
export function withConstraints(
  parameters: readonly TypeParameter[],
  cursor: Cursor,
): readonly TypeParameter[] {
  if (!cursor.accept('where')) return parameters;
  const constraints = cursor.separated(',', () => {
    readAnnotations(cursor);
    return { name: cursor.peek()?.text, bound: readNamedType(cursor) };
  });
  return parameters.map((parameter) => {
    const added = constraints.filter(({ name }) => name === parameter.name).map(({ bound }) => bound);
    return { ...parameter, bounds: [...parameter.bounds, ...added] };
  });
}

function atFunctionType(cursor: Cursor, ahead = 0): boolean {
  return cursor.peek(ahead)?.text === '(' && cursor.peek(ahead + 1)?.text === '->';
}

function readNamedType(cursor: Cursor): TypeUse {
  if (cursor.peek(1)?.text === ':') cursor.position += 2;
  return readTypeUse(cursor);
}

function readPlainType(cursor: Cursor): TypeUse {
  const parenthesized = cursor.enter('(');
  const type = parenthesized ? readTypeUse(parenthesized) : readClassType(cursor);
  return cursor.accept('?') ? { ...type, nullable: true } : type;
}

function readClassType(cursor: Cursor): TypeUse {
  const name = cursor.dottedName() || 'Any';
  const typeArguments = cursor.angleList(() => readProjection(cursor));
  if (!cursor.atWord(1) || !cursor.accept('.')) return typeNamed(name, typeArguments);
  const inner = readClassType(cursor);
  return { ...inner, name: `${name}.${inner.name}` };
}

function readProjection(cursor: Cursor): TypeUse {
  if (cursor.accept('*')) return typeNamed('?');
  readAnnotations(cursor);
  const variance = readVariance(cursor);
  const type = readTypeUse(cursor);
  return variance ? boundedWildcard(variance, type) : type;
}

function readVariance(cursor: Cursor): 'extends' | 'super' | null {
  if (cursor.accept('out')) return 'extends';
  return cursor.accept('in') ? 'super' : null;
}
