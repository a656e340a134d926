import type { Node } from 'web-tree-sitter';
import type { Field, Method } from './declaration.ts';
import type { JavaFile } from './java-file.ts';
import type { JavaType } from './java-type.ts';
import { argumentsOf, calledName, fills, runsLater } from './syntax.ts';
import { isAssigned, isNullChecked, usesOfField } from './variables.ts';

/** A stretch of code: a method's body, an initialiser. */
export interface Code {
  readonly file: JavaFile;
  readonly node: Node;
}

export interface FieldRead {
  readonly field: Field;
  /** The read itself, or the call that leads to it. */
  readonly node: Node;
  /** The method called, when the read is not in the code itself. */
  readonly via: string | null;
}

export interface Reach {
  /** Which of the object's own methods to look into; by default all. */
  readonly follows?: (method: Method) => boolean;
  /** Whether lambdas and nested classes count, as they do where a field is never set at all. */
  readonly laterToo?: boolean;
}

export function callsNamed(file: JavaFile, name: string, within?: Node): Node[] {
  return file.identifiers(name, within).flatMap((token) => callOf(token) ?? []);
}

/** The call in which the token is the method's name. */
export function callOf(token: Node): Node | undefined {
  const parent = token.parent;
  return parent?.type === 'method_invocation' && fills(parent, 'name', token) ? parent : undefined;
}

/** The overloads that a call on `type` may reach; none when the method is a library's. */
export function overloadsCalled(type: JavaType, call: Node): Method[] {
  const name = calledName(call);
  const count = argumentsOf(call).length;
  const takesCount = ({ parameters }: Method) =>
    parameters.at(-1)?.type === 'spread_parameter'
      ? count >= parameters.length - 1
      : count === parameters.length;
  for (const { methods } of type.lineage()) {
    const matching = methods.filter((method) => method.name === name && takesCount(method));
    if (matching.length > 0) return matching;
  }
  return [];
}

/** `start`, then the bodies of the methods that it runs on `this`, each with the call in `start` behind it. */
export function codeReached(
  type: JavaType,
  start: Code,
  { follows = () => true, laterToo = false }: Reach = {},
): (Code & { call: Node | null })[] {
  const reached: (Code & { call: Node | null })[] = [{ file: start.file, node: start.node, call: null }];
  const seen = new Set<Method>();
  for (const { node, call: origin } of reached) {
    for (const call of node.descendantsOfType('method_invocation')) {
      if ((call.childForFieldName('object')?.type ?? 'this') !== 'this') continue;
      if (!laterToo && runsLater(call, node)) continue;
      const [method, other] = overloadsCalled(type, call);
      if (!method?.body || other || seen.has(method) || !follows(method)) continue;
      seen.add(method);
      reached.push({ file: method.file, node: method.body, call: origin ?? call });
    }
  }
  return reached;
}

/** The first read of each field when `start` runs, leaving out fields that it assigns or checks for null. */
export function unguardedReads(
  type: JavaType,
  start: Code,
  fields: readonly Field[],
  reach: Reach = {},
): FieldRead[] {
  const reached = codeReached(type, start, reach);
  return fields.flatMap((field) => {
    const uses = reached.flatMap(({ file, node, call }) =>
      canSee(file, field)
        ? usesOfField(field, file, node)
            .filter((use) => reach.laterToo || !runsLater(use, node))
            .map((use) => ({ use, call }))
        : [],
    );
    if (!uses[0] || uses.some(({ use }) => isAssigned(use) || isNullChecked(use))) return [];
    const { use, call } = uses[0];
    return { field, node: call ?? use, via: call && calledName(call) };
  });
}

function canSee(file: JavaFile, field: Field): boolean {
  return file === field.file || !field.is('private');
}
