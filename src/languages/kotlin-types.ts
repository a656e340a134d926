import { upperFirst } from '../support/names.ts';
import type { TypeUse } from '../sources/outline.ts';
import { words } from './language.ts';
import { BOXES, primitiveOf } from './primitives.ts';

const JAVA_NAMES: ReadonlyMap<string, string> = new Map([
  ['Any', 'java.lang.Object'],
  ['Unit', 'void'],
  ...['String', 'CharSequence', 'Comparable', 'Iterable', 'Number', 'Throwable', 'Enum'].map(
    (name) => [name, `java.lang.${name}`] as const,
  ),
  ...['Collection', 'Iterator', 'List', 'Map', 'Set'].map((name) => [name, `java.util.${name}`] as const),
  ...['Collection', 'List', 'Map', 'Set'].map(
    (name) => [`Mutable${name}`, `kotlin.collections.Mutable${name}`] as const,
  ),
  ...['Pair', 'Triple', 'Nothing'].map((name) => [name, `kotlin.${name}`] as const),
  ['Sequence', 'kotlin.sequences.Sequence'],
  ['Regex', 'kotlin.text.Regex'],
]);

const KOTLIN_NAMES = new Map([...JAVA_NAMES].map(([kotlinName, javaName]) => [javaName, kotlinName]));

export const KOTLIN_BUILT_IN_TYPES: ReadonlySet<string> = new Set([
  ...JAVA_NAMES.keys(),
  ...[...BOXES.keys()].flatMap((name) => [upperFirst(name), `${upperFirst(name)}Array`]),
  ...words('Array Companion JvmField JvmOverloads JvmStatic Lazy Suppress Synchronized Throws Volatile'),
]);

export function canonicalKotlinType(type: TypeUse): TypeUse {
  const [element] = type.arguments;
  if (type.name === 'Array' && element) {
    const inner = canonicalKotlinType(element.bound?.type ?? element);
    const name = inner.dimensions === 0 ? (BOXES.get(inner.name) ?? inner.name) : inner.name;
    return { ...inner, name, dimensions: inner.dimensions + 1, nullable: type.nullable };
  }
  for (const [primitive, box] of BOXES) {
    if (type.name === upperFirst(primitive)) return { ...type, name: type.nullable ? box : primitive };
    if (type.name === `${upperFirst(primitive)}Array`) return { ...type, name: primitive, dimensions: 1 };
  }
  return { ...type, name: JAVA_NAMES.get(type.name) ?? type.name };
}

export function spellKotlinType(type: TypeUse, nameOf: (qualifiedName: string) => string): string {
  const spell = (inner: TypeUse) => spellKotlinType(inner, nameOf);
  if (type.bound) return `${type.bound.kind === 'extends' ? 'out' : 'in'} ${spell(type.bound.type)}`;
  if (type.name === '?') return '*';
  const suffix = type.nullable ? '?' : '';
  if (type.dimensions === 1 && BOXES.has(type.name)) return `${upperFirst(type.name)}Array${suffix}`;
  if (type.dimensions > 0) {
    return `Array<${spell({ ...type, dimensions: type.dimensions - 1, nullable: false })}>${suffix}`;
  }
  const primitive = primitiveOf(type.name);
  const builtIn = primitive ? upperFirst(primitive) : KOTLIN_NAMES.get(type.name);
  const name = builtIn ?? (type.name.includes('.') ? nameOf(type.name) : type.name);
  const typeArguments = type.arguments.map(spell).join(', ');
  return `${name}${typeArguments && `<${typeArguments}>`}${suffix}`;
}
