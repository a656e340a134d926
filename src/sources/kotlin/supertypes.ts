import type { TypeOutline, TypeUse } from '../outline.ts';
import type { Cursor } from '../tokens/cursor.ts';
import { readTypeUse } from './types.ts';

export interface Supertype {
  readonly type: TypeUse;
  readonly form: 'constructed' | 'delegated' | 'bare';
}

/** How the class's constructors begin: one that is primary, or secondary ones that call `super` or do not. */
export type Construction = 'primary' | 'calls-super' | 'silent';

export function readSupertypes(cursor: Cursor): Supertype[] {
  if (!cursor.accept(':')) return [];
  return cursor.separated(',', () => {
    const type = readTypeUse(cursor);
    if (cursor.enter('(')) return { type, form: 'constructed' };
    if (!cursor.accept('by')) return { type, form: 'bare' };
    cursor.statement(() => cursor.atListComma() || cursor.at('{') || cursor.at('where'));
    return { type, form: 'delegated' };
  });
}

/**
 * Without a primary constructor the superclass is spelled like an interface. It is then taken to be the one
 * named like a throwable, else the first one if a constructor calls `super`.
 */
export function classifySupertypes(
  supertypes: readonly Supertype[],
  construction: Construction,
): Pick<TypeOutline, 'superclass' | 'interfaces'> {
  const undecided = construction === 'primary' ? [] : supertypes.filter(({ form }) => form === 'bare');
  const superclass =
    supertypes.find(({ form }) => form === 'constructed') ??
    undecided.find(({ type }) => /(Exception|Error|Throwable)$/.test(type.name)) ??
    (construction === 'calls-super' ? undecided[0] : undefined);
  return {
    superclass: superclass?.type ?? null,
    interfaces: supertypes.filter((supertype) => supertype !== superclass).map(({ type }) => type),
  };
}
