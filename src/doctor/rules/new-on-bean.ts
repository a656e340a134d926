import type { Node } from 'web-tree-sitter';
import { overloadsCalled, unguardedReads } from '../java/calls.ts';
import type { Field, Method } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { argumentsOf, calledName, NAME, typeNameOf } from '../java/syntax.ts';
import { isAssigned, isNullChecked, usesOfField } from '../java/variables.ts';
import type { Problem, Rule } from '../rule.ts';
import {
  INJECTION,
  LOMBOK_ALL_ARGUMENTS,
  LOMBOK_GETTERS,
  PERSISTENT,
  POST_CONSTRUCT,
} from '../spring/annotations.ts';
import { isManaged } from '../spring/beans.ts';
import { isInjectedAnyway } from '../spring/hand-over.ts';
import {
  injectionPointsIn,
  injectionPointsOf,
  isOptional,
  lateFieldsOf,
  namesWithInjection,
  unsetValueOf,
} from '../spring/injection.ts';
import { isPlainSetter, setterNameOf } from '../spring/manual-wiring.ts';
import { flowOf, type ObjectFlow } from '../spring/object-flow.ts';
import { isHandMadeSingleton } from '../spring/singletons.ts';
import { holderAdvice, listed } from './advice.ts';

const CREATION = new RegExp(`new\\s+(?:${NAME}\\.)*(${NAME})\\s*[(<]`, 'g');
const ANONYMOUS_CLASS = /new\s[^;]{0,300}?\)\s*\{/;
const WIRES_BY_REFLECTION = /Mock|@Spy|ReflectionTestUtils|Whitebox|setAccessible|(?:set|write)\w*Field/;
const OBJECT_METHODS = ['getClass', 'hashCode', 'equals', 'toString'];

export const newOnBean: Rule = {
  severity: 'error',
  summary: 'An object made with new, although its class relies on field or setter injection.',
  *check(file) {
    const suspects = namesWithInjection(file.codebase);
    for (const match of file.source.text.matchAll(CREATION)) {
      if (!suspects.has(match[1]!)) continue;
      const creation = file.tokenAt(match.index).parent;
      if (creation?.type !== 'object_creation_expression') continue;
      const type = file.resolve(typeNameOf(creation.childForFieldName('type')));
      if (type) yield* examine(file, creation, type);
    }
    if (!mayInjectIntoAnonymousClass(file)) return;
    for (const owner of new Set(injectionPointsIn(file).map((point) => point.owner))) {
      if (owner.isAnonymous) yield* examine(file, owner.node, owner);
    }
  },
};

function mayInjectIntoAnonymousClass({ source: { text }, codebase }: JavaFile): boolean {
  const start = text.search(ANONYMOUS_CLASS);
  return start >= 0 && text.slice(start).search(codebase.annotationPattern(INJECTION)) >= 0;
}

function* examine(file: JavaFile, creation: Node, type: JavaType): Generator<Problem> {
  const fields = lateFieldsOf(type).filter((field) => isReliedOn(field, type));
  if (fields.length === 0 || isInjectedAnyway(type) || isLeftToOtherRule(type)) return;
  if (argumentsOf(creation).length > 0 && type.has(LOMBOK_ALL_ARGUMENTS)) return;
  const flow = flowOf(file, creation, type);
  if (flow.reachesSpring || isWiredByHand(flow, type, fields)) return;
  const read = fieldsRead(flow, type, fields);
  const isTest = file.source.sourceSet === 'test';
  // A unit test often builds a bean by hand and keeps away from what it did not set.
  if (isTest && WIRES_BY_REFLECTION.test(file.source.text)) return;
  const unset = read.length === 0 && !isTest && isUsedOutOfSight(flow, type) ? fields : read;
  if (unset.length === 0) return;
  const outcome = unset.length === 1 ? `stays ${unsetValueOf(unset[0]!)}` : 'stay unset';
  yield {
    node: creation,
    through: creation.childForFieldName('type')!,
    message: `This ${type.name} is made with new, which bypasses Spring, so ${listed(unset.map(({ name }) => name))} ${outcome}.`,
    fix: isManaged(type)
      ? `Inject the ${type.name} bean here instead of creating one.`
      : `Return it from a @Bean method and inject that, or pass it what it needs through its constructor.`,
    generator: holderAdvice(file, "pass the new object to a holder's autowire method", 'autowire'),
  };
}

/** `unmanaged-injection` reports these once, at the field. */
function isLeftToOtherRule(type: JavaType): boolean {
  return (
    type.lineage().some((each) => each.has(PERSISTENT)) || (isHandMadeSingleton(type) && !isManaged(type))
  );
}

/** The class reads it, and has no fallback and no constructor that sets it. */
function isReliedOn(field: Field, type: JavaType): boolean {
  if (isOptional(field)) return false;
  const owners = field.is('private') ? [field.owner] : type.lineage();
  const uses = owners.flatMap(({ file, members }) =>
    members.flatMap((member) => usesOfField(field, file, member).map((use) => ({ file, use }))),
  );
  const hasOwnValue = uses.some(({ file, use }) => {
    if (!isAssigned(use)) return isNullChecked(use);
    const method = file.typeAround(use)?.methodAround(use);
    if (method?.has(INJECTION) && !method.isConstructor) return isOptional(method);
    return !isPlainSetter(method) || isCalledByConstructor(method.name, type);
  });
  const isRead =
    field.is('public') ||
    uses.some(
      ({ file, use }) => !isAssigned(use) && !isStartUpCallback(file.typeAround(use)?.methodAround(use)),
    ) ||
    [field, field.owner].some((each) => each.has(LOMBOK_GETTERS));
  return isRead && !hasOwnValue;
}

/** Only Spring calls it, so it never runs on an object made with `new`. */
function isStartUpCallback(method: Method | undefined): boolean {
  return !!method && (method.has(POST_CONSTRUCT) || method.name === 'afterPropertiesSet');
}

function isCalledByConstructor(setter: string, type: JavaType): boolean {
  return type
    .lineage()
    .some(({ file, methods }) =>
      methods.some((method) => method.isConstructor && file.identifiers(setter, method.node).length > 0),
    );
}

/** Whoever sets one injected field by hand knows that Spring will not. */
function isWiredByHand(
  { calls, assignedFields }: ObjectFlow,
  type: JavaType,
  fields: readonly Field[],
): boolean {
  const setters = [...type.lineage().flatMap(injectionPointsOf), ...fields].map(setterNameOf);
  return (
    calls.some((call) => setters.includes(calledName(call))) ||
    fields.some(({ name }) => assignedFields.includes(name))
  );
}

function fieldsRead({ calls }: ObjectFlow, type: JavaType, fields: readonly Field[]): Field[] {
  const reads = ({ file, body }: Method, field: Field) =>
    !!body && unguardedReads(type, { file, node: body }, [field], { laterToo: true }).length > 0;
  const called = calls.map((call) => overloadsCalled(type, call)).filter((overloads) => overloads.length > 0);
  return fields.filter((field) =>
    called.some((overloads) => overloads.every((method) => reads(method, field))),
  );
}

function isUsedOutOfSight({ escapes, calls }: ObjectFlow, type: JavaType): boolean {
  const isUnknown = (call: Node) =>
    overloadsCalled(type, call).length === 0 && !/^set[A-Z]/.test(calledName(call));
  return escapes || calls.some((call) => isUnknown(call) && !OBJECT_METHODS.includes(calledName(call)));
}
