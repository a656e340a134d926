import { upperFirst } from '../support/names.ts';
import type { TypeUse } from './type-shape.ts';
import { words } from './language.ts';
import { BOXES, primitiveOf } from './primitives.ts';

/** A function type. Its type arguments are those of the parameters, then that of the result. */
export const FUNCTION_TYPE = /^kotlin\.(?:coroutines\.(?<suspend>Suspend))?Function\d+$/;

const JAVA_NAMES: ReadonlyMap<string, string> = new Map([
  ['Any', 'java.lang.Object'],
  ['Unit', 'void'],
  ...['String', 'CharSequence', 'Comparable', 'Iterable', 'Number', 'Throwable', 'Enum'].map(
    (name) => [name, `java.lang.${name}`] as const,
  ),
  ...['Collection', 'Iterator', 'List', 'ListIterator', 'Map', 'Map.Entry', 'Set'].map(
    (name) => [name, `java.util.${name}`] as const,
  ),
  ...['Collection', 'List', 'Map', 'Set'].map(
    (name) => [`Mutable${name}`, `kotlin.collections.Mutable${name}`] as const,
  ),
  ...['Lazy', 'Nothing', 'Pair', 'Result', 'Triple', 'UByte', 'UInt', 'ULong', 'UShort'].map(
    (name) => [name, `kotlin.${name}`] as const,
  ),
  ['Sequence', 'kotlin.sequences.Sequence'],
  ['Regex', 'kotlin.text.Regex'],
]);

const ANYTHING: TypeUse = { name: 'Any', arguments: [], dimensions: 0, nullable: true };

/** The compiler warns of a projection that repeats the variance of its type parameter. */
const DECLARED_VARIANCES = new Map<string, readonly (string | null)[]>([
  ...[
    ...words('Collection Iterable Iterator Lazy List ListIterator Map.Entry Pair Result Sequence Set Triple'),
  ].map((name) => [name, ['extends', 'extends', 'extends']] as const),
  ['Map', [null, 'extends']],
  ['Comparable', ['super']],
]);

const KOTLIN_NAMES = new Map([...JAVA_NAMES].map(([kotlinName, javaName]) => [javaName, kotlinName]));

/** How many type arguments each of Kotlin's own generic types takes. */
export const KOTLIN_TYPE_PARAMETERS: ReadonlyMap<string, number> = new Map(
  [
    [...words('Lazy MutableCollection MutableList MutableSet Result Sequence')],
    ['MutableMap', 'Pair'],
    ['Triple'],
  ].flatMap((names, index) => names.map((name) => [JAVA_NAMES.get(name) ?? name, index + 1] as const)),
);

export const KOTLIN_BUILT_IN_TYPES: ReadonlySet<string> = new Set([
  // Projects often have a Result of their own, and the generated code does not use Kotlin's.
  ...[...JAVA_NAMES.keys()].filter((name) => name !== 'Result'),
  ...[...BOXES.keys()].flatMap((name) => [upperFirst(name), `${upperFirst(name)}Array`]),
  ...words(
    'Array Companion JvmField JvmOverloads JvmStatic OptIn Suppress Synchronized Throws Transient Volatile',
  ),
]);

export function canonicalKotlinType(written: TypeUse): TypeUse {
  const simpleName = written.name.replace(/^kotlin\.(?:collections\.)?/, '');
  const isBuiltIn = KOTLIN_BUILT_IN_TYPES.has(simpleName) || JAVA_NAMES.has(simpleName);
  const type = isBuiltIn ? { ...written, name: simpleName } : written;
  const [element] = type.arguments;
  if (type.name === 'Array' && element) {
    const inner = canonicalKotlinType(element.name === '?' ? (element.bound?.type ?? ANYTHING) : element);
    const name = inner.dimensions === 0 ? (BOXES.get(inner.name) ?? inner.name) : inner.name;
    const elements = inner.nullable && inner.dimensions === 0 && { nullableElements: true as const };
    return { ...inner, ...elements, name, dimensions: inner.dimensions + 1, nullable: type.nullable };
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
    const nullable = type.dimensions === 1 && !!type.nullableElements;
    return `Array<${spell({ ...type, dimensions: type.dimensions - 1, nullable })}>${suffix}`;
  }
  const functionType = FUNCTION_TYPE.exec(type.name);
  if (functionType && type.arguments.length > 0 && type.arguments.every(({ name }) => name !== '?')) {
    const parameters = type.arguments.map(spell);
    const result = parameters.pop();
    const spelled = `${functionType.groups?.suspend ? 'suspend ' : ''}(${parameters.join(', ')}) -> ${result}`;
    return type.nullable ? `(${spelled})?` : spelled;
  }
  const primitive = primitiveOf(type.name);
  const builtIn = primitive ? upperFirst(primitive) : KOTLIN_NAMES.get(type.name);
  const name = builtIn ?? (type.name.includes('.') ? nameOf(type.name) : type.name);
  const variances = DECLARED_VARIANCES.get(builtIn ?? '') ?? [];
  const typeArguments = type.arguments
    .map((one, index) => spell(one.bound && one.bound.kind === variances[index] ? one.bound.type : one))
    .join(', ');
  return `${name}${typeArguments && `<${typeArguments}>`}${suffix}`;
}
