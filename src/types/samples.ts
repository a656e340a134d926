import type { LanguageName } from '../languages/language-name.ts';
import { FUNCTION_TYPE } from '../languages/kotlin-types.ts';
import { primitiveOf } from '../languages/primitives.ts';
import type { TypeUse } from '../sources/outline.ts';
import { resolveMember } from './members.ts';
import type { TypeResolver } from './type-resolver.ts';
import { STRING, typeNamed } from './type-use.ts';
import { isValueClass } from './value-classes.ts';

/** A value for a generated test to pass. The `sample` partial of each language writes it. */
export interface Sample {
  /**
   * A primitive's name, `string`, `factory`, `new`, `enum`, `list`, `set`, `map`, `array`, `mock` or `null`; in
   * Kotlin also `object` and `lambda`.
   */
  readonly kind: string;
  readonly type: TypeUse;
  /** What `toString` gives, where that is known. For an enum it is not, as a project may override it. */
  readonly text: string | null;
  /** The factory method, the enum constant, or `mutable` for one of Kotlin's mutable collections. */
  readonly member: string | null;
  readonly arguments: readonly Sample[];
}

export interface SampleSource {
  readonly types: TypeResolver;
  readonly language: LanguageName;
  /** Whether the tests can use Mockito. */
  readonly canMock: boolean;
  /** Mockito mocks final classes from version 5, which comes with Spring Boot 3.1. */
  readonly canMockFinal: boolean;
}

const FROM_TEXT: Readonly<Record<string, readonly [factory: string | null, text: string]>> = {
  'java.math.BigDecimal': [null, '12.50'],
  'java.math.BigInteger': [null, '1250'],
  'java.net.URI': ['create', 'urn:example:sample'],
  'java.time.Duration': ['parse', 'PT15M'],
  'java.time.Instant': ['parse', '2024-05-15T10:15:30Z'],
  'java.time.LocalDate': ['parse', '2024-05-15'],
  'java.time.LocalDateTime': ['parse', '2024-05-15T10:15:30'],
  'java.time.LocalTime': ['parse', '10:15:30'],
  'java.time.OffsetDateTime': ['parse', '2024-05-15T10:15:30+02:00'],
  'java.time.YearMonth': ['parse', '2024-05'],
  'java.time.ZonedDateTime': ['parse', '2024-05-15T10:15:30+02:00'],
  'java.util.Currency': ['getInstance', 'EUR'],
  'java.util.UUID': ['fromString', '123e4567-e89b-12d3-a456-426614174000'],
};

const COLLECTION =
  /^(?:java\.util\.|java\.lang\.|kotlin\.collections\.Mutable)(List|Set|Map|Collection|Iterable)$/;

export function sample(kind: string, type: TypeUse, details: Partial<Sample> = {}): Sample {
  return { kind, type, text: null, member: null, arguments: [], ...details };
}

function emptyCollection(collection: string, type: TypeUse): Sample {
  // Kotlin cannot infer a type argument from a star, so the arguments carry the types to write.
  const hasStar = type.arguments.some(({ name, bound }) => name === '?' && !bound);
  const elementTypes = type.arguments.map((one) => one.bound?.type ?? (one.name === '?' ? STRING : one));
  return sample(collection === 'Map' ? 'map' : collection === 'Set' ? 'set' : 'list', type, {
    text: collection === 'Map' ? '{}' : '[]',
    member: type.name.startsWith('kotlin.') ? 'mutable' : null,
    arguments: hasStar ? elementTypes.map((element) => sample('null', element)) : [],
  });
}

/** A sample that needs no knowledge of the project. `position` keeps neighbours of one type apart. */
function librarySample(type: TypeUse, label: string, position: number): Sample | null {
  if (type.dimensions > 0) {
    const element = { ...type, dimensions: type.dimensions - 1, nullable: false };
    const isSimple = type.dimensions === 1 && type.arguments.length === 0;
    const first = isSimple ? librarySample(element, label, position) : null;
    return first && sample('array', type, { arguments: [first], text: first.text && `[${first.text}]` });
  }
  const primitive = primitiveOf(type.name);
  if (primitive) {
    const number = 42 + (position % 80);
    const texts: Record<string, string> = {
      boolean: 'true',
      char: 'x',
      double: `${number}.5`,
      float: `${number}.5`,
    };
    return sample(primitive, type, { text: texts[primitive] ?? String(number) });
  }
  if (/^java\.lang\.(?:String|CharSequence|Object)$/.test(type.name)) {
    return sample('string', type, { text: `sample ${label}` });
  }
  const collection = COLLECTION.exec(type.name)?.[1];
  if (collection) return emptyCollection(collection, type);
  const [member, text] = FROM_TEXT[type.name] ?? [];
  if (text === undefined) return null;
  return sample(member ? 'factory' : 'new', type, {
    member,
    text,
    arguments: [sample('string', STRING, { text })],
  });
}

/** Only constructors with no code of their own are called, since any other could reject the sample. */
async function projectSample(type: TypeUse, types: TypeResolver, depth: number): Promise<Sample | null> {
  const declared =
    type.dimensions === 0 && type.arguments.length === 0 ? await types.find(type.name) : undefined;
  if (!declared) return null;
  const { kind, abstract, fields, constructors, superclass, name } = declared.outline;
  if (kind === 'enum') {
    const constant = fields.find((field) => field.static && field.type?.name === name);
    return constant ? sample('enum', type, { member: constant.name }) : null;
  }
  const isTopLevel = type.name === `${declared.source.packageName}.${name}`;
  const plain = constructors.find(({ implicit, visibility }) => implicit && visibility === 'public');
  const isInstantiable = kind === 'record' || (kind === 'class' && (isTopLevel || declared.outline.static));
  if (!plain || !isInstantiable || abstract || superclass || depth > 1) return null;
  const { parameters } = await resolveMember(plain, declared, types);
  const values: Sample[] = [];
  for (const [position, { name: label, type: parameterType }] of parameters.entries()) {
    const value =
      librarySample(parameterType, label, position) ?? (await projectSample(parameterType, types, depth + 1));
    if (!value) return null;
    values.push(value);
  }
  return sample('new', type, { arguments: values });
}

async function kotlinSample(type: TypeUse, types: TypeResolver): Promise<Sample | null> {
  if (type.dimensions > 0) return null;
  if (FUNCTION_TYPE.test(type.name)) {
    // A lambda has to name its parameters from two on.
    const parameters = type.arguments.slice(0, -1).map((parameter) => sample('null', parameter));
    return sample('lambda', type, { arguments: parameters.length > 1 ? parameters : [] });
  }
  return (await types.find(type.name))?.outline.kind === 'object' ? sample('object', type) : null;
}

/** A real value where one can be made, else a mock where that is safe, else the `null` sample. */
export async function sampleOf(type: TypeUse, label: string, position: number, source: SampleSource) {
  const value =
    librarySample(type, label, position) ??
    (await projectSample(type, source.types, 0)) ??
    (source.language === 'kotlin' ? await kotlinSample(type, source.types) : null);
  if (value) return value;
  const declared =
    type.dimensions === 0 && type.arguments.length === 0 && (await source.types.find(type.name));
  const isMockable =
    declared &&
    (declared.outline.final ? source.canMockFinal : source.canMock) &&
    !declared.outline.sealed &&
    declared.outline.kind !== 'enum' &&
    !(await isValueClass(type, source.types));
  return isMockable ? sample('mock', typeNamed(type.name)) : sample('null', type, { text: 'null' });
}
