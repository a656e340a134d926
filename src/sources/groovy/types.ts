import { arrayOf, boundedWildcard, typeNamed } from '../outline-parts.ts';
import type { TypeParameter, TypeUse } from '../outline.ts';
import type { Cursor } from '../tokens/cursor.ts';
import { readAnnotations } from './modifiers.ts';

export function readTypeUse(cursor: Cursor): TypeUse {
  readAnnotations(cursor);
  const name = cursor.dottedName() || 'java.lang.Object';
  const type = typeNamed(
    name,
    cursor.angleList(() => readTypeArgument(cursor)),
  );
  return withDimensions(type, cursor);
}

/** Reads the types after a keyword such as `throws`, if that keyword is next. */
export function readTypeList(cursor: Cursor, keyword: string, separator = ','): TypeUse[] {
  return cursor.accept(keyword) ? cursor.separated(separator, () => readTypeUse(cursor)) : [];
}

export function readTypeParameters(cursor: Cursor): TypeParameter[] {
  return cursor.angleList(() => {
    readAnnotations(cursor);
    return { name: cursor.name(), bounds: readTypeList(cursor, 'extends', '&') };
  });
}

function withDimensions(element: TypeUse, cursor: Cursor): TypeUse {
  let dimensions = 0;
  while (cursor.accept('[')) dimensions++;
  return arrayOf(element, dimensions);
}

function readTypeArgument(cursor: Cursor): TypeUse {
  readAnnotations(cursor);
  if (!cursor.accept('?')) return readTypeUse(cursor);
  const kind = (['extends', 'super'] as const).find((keyword) => cursor.accept(keyword));
  return kind ? boundedWildcard(kind, readTypeUse(cursor)) : typeNamed('?');
}
