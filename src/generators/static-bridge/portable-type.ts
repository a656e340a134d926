import { BOXES } from '../../languages/primitives.ts';
import type { TypeUse } from '../../sources/outline.ts';
import { simpleNameOf } from '../../support/names.ts';
import { jdkType } from '../../types/catalogue.ts';
import { typeNamed } from '../../types/type-use.ts';
import { isValueClass } from '../../types/value-classes.ts';
import type { Destination } from '../declaration.ts';

/** A method that the bridge cannot mirror. The message is the reason. */
export class Unreachable extends Error {}

const NOT_IN_JAVA = /^kotlin\.(?:Nothing|coroutines\.SuspendFunction\d+)$/;
const NOT_IN_KOTLIN = /^java\.lang\.(?:Cloneable|annotation\.Annotation)$/;
/** Kotlin declares these with `out` for their last type argument. */
const READ_ONLY =
  /^java\.(?:util|lang)\.(Collection|Iterable|Iterator|List|ListIterator|Map|Map\.Entry|Set)$/;

/**
 * A type from the bean's source as the bridge can write it without a warning, whichever languages the two are in.
 *
 * @throws Unreachable when there is no such spelling
 */
export async function portableType(
  type: TypeUse,
  variables: readonly string[],
  destination: Destination,
): Promise<TypeUse> {
  const inKotlin = destination.language.name === 'kotlin';
  const inner = (part: TypeUse) =>
    portableType(part.name === 'void' && !inKotlin ? typeNamed('kotlin.Unit') : part, variables, destination);
  if (type.bound) return { ...type, bound: { ...type.bound, type: await inner(type.bound.type) } };
  if (BOXES.has(type.name) || ['void', '?', ...variables].includes(type.name)) return type;

  const count = await typeParameterCount(type, destination);
  const isRaw = type.arguments.length === 0;
  const filled = {
    ...type,
    arguments: isRaw
      ? Array<TypeUse>(count).fill(typeNamed('?'))
      : await Promise.all(type.arguments.map(inner)),
  };
  return inKotlin ? withKotlinVariance(filled) : { ...filled, name: javaNameOf(type.name) };
}

/** Also checks that the bridge can name the type at all. */
async function typeParameterCount(type: TypeUse, { types, language, packageName }: Destination) {
  const { name } = type;
  const inKotlin = language.name === 'kotlin';
  if (!/^\p{Ll}.*\./u.test(name)) throw new Unreachable(`its type ${name} cannot be traced to an import`);
  const declared = await types.find(name);
  if (inKotlin ? NOT_IN_KOTLIN.test(name) : NOT_IN_JAVA.test(name) || (await isValueClass(type, types)))
    throw new Unreachable(`${language.title} cannot declare its type ${simpleNameOf(name)}`);
  const visibility = declared?.outline.visibility ?? 'public';
  const isNeighbour = !inKotlin && visibility === 'package' && declared?.source.packageName === packageName;
  if (visibility !== 'public' && !isNeighbour) throw new Unreachable(`its type ${name} is not public`);
  return declared?.outline.typeParameters.length ?? jdkType(name)?.typeParameterCount ?? 0;
}

function javaNameOf(name: string): string {
  return name
    .replace(/^kotlin\.collections\.Mutable(?=\w+$)/, 'java.util.')
    .replace(/^kotlin\.(?=Function\d+$)/, 'kotlin.jvm.functions.');
}

/** Kotlin warns about a projection that the type's declaration has already, and rejects the opposite one. */
function withKotlinVariance(type: TypeUse): TypeUse {
  const last = type.arguments.at(-1)?.bound;
  const collection = READ_ONLY.exec(type.name)?.[1];
  const declared = collection ? 'extends' : type.name === 'java.lang.Comparable' ? 'super' : null;
  if (!last || !declared) return type;
  if (last.kind === declared) return { ...type, arguments: [...type.arguments.slice(0, -1), last.type] };
  if (collection && !/Iter|Entry/.test(collection))
    return { ...type, name: `kotlin.collections.Mutable${collection}` };
  throw new Unreachable(`Kotlin cannot declare the wildcard in its ${simpleNameOf(type.name)}`);
}
