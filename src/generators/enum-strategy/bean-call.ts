import { primitiveOf } from '../../languages/primitives.ts';
import type { TypeUse } from '../../sources/outline.ts';
import { unique } from '../../support/collections.ts';
import { invalidInput } from '../../support/errors.ts';
import { lowerFirst, simpleNameOf } from '../../support/names.ts';
import { didYouMean } from '../../support/suggest.ts';
import { cataloguedException, jdkType } from '../../types/catalogue.ts';
import { hierarchyOf, type Member } from '../../types/members.ts';
import { boxed, erasure, isPlain, isPrimitive } from '../../types/type-use.ts';
import type { Destination } from '../declaration.ts';
import { readMemberName } from '../identifiers.ts';
import type { Signature } from './signature.ts';

/** How a constant calls its bean. */
export interface BeanCall {
  readonly type: TypeUse;
  /** A name for a variable that holds the bean. */
  readonly variable: string;
  readonly method: string;
  /** False for a bean method that takes nothing. */
  readonly passesArguments: boolean;
  readonly throws: readonly TypeUse[];
  /** Whether a test can mock the bean and verify the call, with any version of Mockito. */
  readonly mockable: boolean;
  /** Whether the bean's method returns exactly the strategy's type, so that a test can stub it. */
  readonly sameReturnType: boolean;
}

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** False only where the compiler is sure to refuse. */
async function mayAssign(from: TypeUse, to: TypeUse, { types }: Destination): Promise<boolean> {
  if (isPlain(from, 'void')) return false;
  if (erasure(boxed(from)) === erasure(boxed(to)) || to.name === 'java.lang.Object') return true;
  if (isPrimitive(to)) {
    const rank = WIDENING.indexOf(from.dimensions > 0 ? '' : (primitiveOf(from.name) ?? ''));
    return (rank >= 0 && rank < WIDENING.indexOf(to.name)) || /^\p{Lu}/u.test(from.name);
  }
  if (/^\p{Lu}/u.test(from.name) || /^\p{Lu}/u.test(to.name)) return true;
  if (from.dimensions !== to.dimensions || primitiveOf(to.name) || to.name === 'java.lang.String')
    return false;
  const declared = await types.find(from.name);
  if (!declared) return !(await types.find(to.name));
  const { supertypes, external } = await hierarchyOf(declared, types, () => false);
  return (
    supertypes.includes(to.name) ||
    ((external.length > 0 || !!jdkType(to.name)) && !(await types.find(to.name)))
  );
}

async function fits(method: Member, { parameters, returns }: Signature, destination: Destination) {
  const takesThem = method.parameters.length === parameters.length || method.parameters.at(-1)?.varargs;
  if (!takesThem && method.parameters.length > 0) return false;
  for (const [index, { type, varargs }] of method.parameters.entries()) {
    const given = parameters[index]?.type;
    if (!varargs && !(given && (await mayAssign(given, type, destination)))) return false;
  }
  return isPlain(returns, 'void') || !method.returns || mayAssign(method.returns, returns, destination);
}

async function isChecked({ name }: TypeUse, { types }: Destination): Promise<boolean> {
  const declared = await types.find(name);
  const root = declared ? (await hierarchyOf(declared, types, () => false)).externalSuperclass : name;
  const known = cataloguedException(root ?? '');
  return !known || known.checked === true;
}

export async function resolveBeanCall(
  typeText: string,
  typedMethod: string | undefined,
  signature: Signature,
  destination: Destination,
): Promise<BeanCall> {
  const { types, language, packageName } = destination;
  const type = await types.resolve(typeText, { allowRaw: true });
  if (!type.name.includes('.') || type.dimensions > 0 || type.arguments.length > 0 || type.nullable) {
    throw invalidInput(
      `"${typeText}" cannot be a bean's type. Name a class or an interface, without type arguments.`,
    );
  }
  const name =
    typedMethod === undefined ? signature.name : readMemberName(typedMethod, "a method's name", language);
  const variable = lowerFirst(simpleNameOf(type.name));
  const taken = [simpleNameOf(type.name), ...signature.parameters.map((parameter) => parameter.name)];
  const isFree = (name: string) => !language.reservedWords.has(name) && !taken.includes(name);
  const onTrust: BeanCall = {
    type,
    variable: [variable, `${variable}Bean`].find(isFree) ?? 'delegateBean',
    method: name,
    passesArguments: true,
    throws: [],
    mockable: false,
    sameReturnType: false,
  };
  const declared = await types.find(type.name);
  if (!declared) return onTrust;

  const { methods, external } = await hierarchyOf(declared, types, (method) => !method.static);
  const callable = methods.filter(
    ({ visibility, owner }) =>
      visibility === 'public' || (visibility !== 'private' && owner.source.packageName === packageName),
  );
  const named = callable.filter((method) => method.name === name);
  for (const method of named.toSorted((left, right) => right.parameters.length - left.parameters.length)) {
    if (method.suspending || !(await fits(method, signature, destination))) continue;
    const checked = await Promise.all(method.throws.map((thrown) => isChecked(thrown, destination)));
    const { outline } = declared;
    return {
      ...onTrust,
      passesArguments: method.parameters.length > 0,
      throws: method.throws.filter((_, index) => checked[index]),
      mockable: !outline.final && !outline.sealed && !method.final && outline.typeParameters.length === 0,
      sameReturnType: JSON.stringify(method.returns) === JSON.stringify(signature.returns),
    };
  }
  // The method may be inherited from a library, such as a Spring Data repository's.
  if (named.length === 0 && external.some((supertype) => supertype !== 'java.io.Serializable'))
    return onTrust;
  throw noSuchMethod(type.name, name, named, callable, signature, destination);
}

function noSuchMethod(
  bean: string,
  name: string,
  named: readonly Member[],
  all: readonly Member[],
  signature: Signature,
  { language }: Destination,
) {
  if (named.length === 0) {
    const names = unique(all.map((method) => method.name));
    const hint = didYouMean(name, names) || (names.length > 0 ? ` It has: ${names.join(', ')}.` : '');
    return invalidInput(`${bean} has no method "${name}" to call.${hint} Name one as in bean=Type#method.`);
  }
  const spell = (type: TypeUse | null) => (type ? language.spellType(type, simpleNameOf) : '?');
  const show = ({
    parameters,
    returns,
  }: {
    parameters: readonly { type: TypeUse }[];
    returns: TypeUse | null;
  }) => `(${parameters.map(({ type }) => spell(type)).join(', ')}) returning ${spell(returns)}`;
  return invalidInput(
    `${bean}#${name} takes ${named.map(show).join(' or ')}, which does not fit ${show(signature)}. ` +
      'Change --param or --returns, or name another method.',
  );
}
