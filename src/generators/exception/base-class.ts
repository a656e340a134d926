import type { ProjectType } from '../../project/facts.ts';
import type { ParameterOutline, TypeUse } from '../../sources/outline.ts';
import { invalidInput } from '../../support/errors.ts';
import { simpleNameOf } from '../../support/names.ts';
import { cataloguedException, hasException } from '../../types/catalogue.ts';
import { hierarchyOf, type Member, resolveMember } from '../../types/members.ts';
import { isPrimitive, parseType } from '../../types/type-use.ts';
import type { Destination } from '../declaration.ts';

export type BaseParameter = Pick<ParameterOutline, 'name' | 'type' | 'varargs'>;

export interface BaseClass {
  readonly type: TypeUse;
  readonly constructors: readonly (readonly BaseParameter[])[];
  /** The names of its getters, beyond Throwable's. */
  readonly getters: readonly string[];
  readonly abstractMethods: readonly Member[];
  /** Null when a superclass is a library's that we do not know. */
  readonly checked: boolean | null;
  /** Whether `getMessage` is known to return exactly the text that was passed. */
  readonly keepsMessage: boolean;
}

const PLAIN_BASE =
  /^java\.(?:lang|io)\.(?:Runtime|IllegalState|IllegalArgument|UnsupportedOperation|IO)?Exception$/;

export async function readBase(typed: string | undefined, checked: boolean, destination: Destination) {
  const type = await destination.types.resolve(typed ?? (checked ? 'Exception' : 'RuntimeException'));
  const declared = await destination.types.find(type.name);
  if (type.name === `${destination.packageName}.${destination.className}`) {
    throw invalidInput(`${destination.className} cannot extend itself.`);
  }
  if (type.dimensions > 0 || type.nullable) throw notAnException(typed ?? '');
  const base = declared ? await projectBase(type, declared, destination) : libraryBase(type, destination);
  if (base.constructors.length === 0) {
    throw invalidInput(`${type.name} has no constructor that a subclass can call. Choose another base.`);
  }
  if (checked && base.checked === false) {
    throw invalidInput(
      `${type.name} is unchecked, so its subclass is too. Drop --checked, or extend Exception.`,
    );
  }
  return base;
}

const notAnException = (name: string) =>
  invalidInput(`${name} is not an exception, so it cannot be the base.`);
const cannotExtend = (name: string, reason: string) =>
  invalidInput(`${name} is ${reason}, so it cannot be extended. Choose another base.`);

function libraryBase(type: TypeUse, { project }: Destination): BaseClass {
  const entry = cataloguedException(type.name);
  if (!entry && !/(?:Exception|Error)$/.test(type.name)) throw notAnException(type.name);
  if (!entry) {
    throw invalidInput(
      `The constructors of ${type.name} are unknown. The base must be an exception from the project's sources, ` +
        "the JDK, or Spring's core, data access, web or security modules.",
    );
  }
  if (entry.final) throw cannotExtend(type.name, 'final');
  if (!hasException(project.module, entry)) {
    throw invalidInput(`${type.name} is not on this module's class path. It comes with ${entry.library}.`);
  }
  return {
    type,
    constructors: entry.constructors.map((list) => (list ? list.split(', ').map(cataloguedParameter) : [])),
    getters: entry.getters ?? [],
    abstractMethods: [],
    checked: entry.checked ?? false,
    keepsMessage: PLAIN_BASE.test(type.name),
  };
}

function cataloguedParameter(declaration: string): BaseParameter {
  const [spelled = '', name = ''] = declaration.split(' ');
  const type = parseType(spelled);
  const isComplete = type.name.includes('.') || isPrimitive({ ...type, dimensions: 0 });
  return { name, type: isComplete ? type : { ...type, name: `java.lang.${type.name}` }, varargs: false };
}

async function projectBase(
  type: TypeUse,
  declared: ProjectType,
  destination: Destination,
): Promise<BaseClass> {
  const { outline } = declared;
  const hierarchy = await hierarchyOf(
    declared,
    destination.types,
    (method) => method.visibility !== 'private' && (method.abstract || method.parameters.length === 0),
  );
  const root = hierarchy.externalSuperclass;
  if (outline.kind !== 'class' || !root || !/(?:Exception|Error|Throwable)$/.test(root)) {
    throw notAnException(type.name);
  }
  if (outline.final || outline.sealed) throw cannotExtend(type.name, outline.final ? 'final' : 'sealed');
  const known = cataloguedException(root);
  const getters = hierarchy.methods.filter((method) => !method.abstract).map(({ name }) => name);
  return {
    type,
    constructors: await projectConstructors(declared, destination),
    getters: [...getters, ...(known?.getters ?? [])],
    abstractMethods: hierarchy.methods.filter(
      (method) => method.abstract && !known?.getters?.includes(method.name),
    ),
    checked: known ? (known.checked ?? false) : null,
    keepsMessage: false,
  };
}

async function projectConstructors(declared: ProjectType, destination: Destination) {
  const { outline, source, language } = declared;
  if (
    outline.superclass &&
    outline.annotations.some(({ name }) => simpleNameOf(name) === 'InheritConstructors')
  ) {
    const superclass = await destination.types.resolveDeclared(outline.superclass, declared);
    return (await readBase(superclass.name, false, destination)).constructors;
  }
  const callable = outline.constructors.filter(
    ({ visibility, throws, annotations }) =>
      (visibility === 'package'
        ? source.packageName === destination.packageName
        : visibility !== 'private') &&
      throws.length === 0 &&
      !annotations.some(({ name }) => simpleNameOf(name) === 'Deprecated'),
  );
  const lists: BaseParameter[][] = [];
  for (const constructor of callable) {
    const { parameters } = await resolveMember(constructor, declared, destination.types);
    const canOmitDefaults =
      language === 'groovy' ||
      destination.language.name === 'kotlin' ||
      constructor.annotations.some(({ name }) => simpleNameOf(name) === 'JvmOverloads');
    const required = canOmitDefaults
      ? parameters.findLastIndex(({ hasDefault }) => !hasDefault) + 1
      : parameters.length;
    for (let count = required; count <= parameters.length; count++) lists.push(parameters.slice(0, count));
  }
  // A parameter whose type could not be traced cannot be imported.
  return lists.filter((list) => list.every(({ type }) => /^\p{Ll}/u.test(type.name)));
}
