import type { Node } from 'web-tree-sitter';
import { callsNamed, overloadsCalled } from '../java/calls.ts';
import type { Method } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { calledName, enclosing, fills } from '../java/syntax.ts';
import { isAssigned, localDeclaration, scopeOf, usesOfField } from '../java/variables.ts';
import { BEAN, CONFIGURATION } from './annotations.ts';
import { handsOver } from './hand-over.ts';
import { resourcesOf } from './resources.ts';

const PASSES_VALUE_ON = [
  'parenthesized_expression',
  'cast_expression',
  'ternary_expression',
  'lambda_expression',
];

/** What the file that creates an object goes on to do with it. */
export interface ObjectFlow {
  /** It may become a bean, be autowired, or give way to the real bean. */
  reachesSpring: boolean;
  /** It goes to code that is not followed, which presumably uses it. */
  escapes: boolean;
  readonly calls: Node[];
  readonly assignedFields: string[];
}

export function flowOf(file: JavaFile, creation: Node, type: JavaType): ObjectFlow {
  const flow: ObjectFlow = { reachesSpring: false, escapes: false, calls: [], assignedFields: [] };
  const values = new Map([[creation.id, creation]]);
  for (const value of values.values()) {
    for (const next of follow(file, value, type, flow)) if (!values.has(next.id)) values.set(next.id, next);
  }
  return flow;
}

/** Records what happens to one expression, and returns the others that hold the same object. */
function follow(file: JavaFile, value: Node, type: JavaType, flow: ObjectFlow): Node[] {
  const parent = value.parent!;
  if (PASSES_VALUE_ON.includes(parent.type)) return [parent];
  switch (parent.type) {
    case 'expression_statement':
    case 'binary_expression':
    case 'instanceof_expression':
      return [];
    case 'variable_declarator':
    case 'resource':
      return usesOfVariable(file, parent.childForFieldName('name') ?? value, flow);
    case 'assignment_expression':
      if (!isAssigned(value))
        return [parent, ...usesOfVariable(file, parent.childForFieldName('left')!, flow)];
      flow.reachesSpring ||= parent.childForFieldName('right')?.type === 'this';
      return [];
    case 'field_access':
      if (isAssigned(parent)) flow.assignedFields.push(parent.childForFieldName('field')!.text);
      else flow.escapes = true;
      return [];
    case 'method_invocation':
      flow.calls.push(parent);
      return returnsItself(type, parent) ? [parent] : [];
    case 'return_statement':
      return followReturn(file, parent, flow);
    case 'argument_list':
      if (handsOver(file, parent.parent!) || callsBeanMethod(file, parent.parent!)) flow.reachesSpring = true;
      flow.escapes = true;
      // Wrappers such as `requireNonNull` and `configure` give the object back.
      return parent.parent!.type === 'method_invocation' && wrapsValue(parent.parent!)
        ? [parent.parent!]
        : [];
    default:
      flow.escapes = true;
      return [];
  }
}

/** Spring answers such a call with the bean that it has, whatever the arguments. */
function callsBeanMethod(file: JavaFile, call: Node): boolean {
  const owner = file.typeAround(call);
  return (
    !!owner &&
    !call.childForFieldName('object') &&
    overloadsCalled(owner, call).some((method) => method.has(BEAN))
  );
}

function wrapsValue(call: Node): boolean {
  return !call.childForFieldName('object') || calledName(call) === 'requireNonNull';
}

function returnsItself(type: JavaType, call: Node): boolean {
  const [method] = overloadsCalled(type, call);
  return !method || type.assignableNames().includes(method.typeName) || method.typeName.length === 1;
}

function usesOfVariable(file: JavaFile, variable: Node, flow: ObjectFlow): Node[] {
  const owner = file.typeAround(variable);
  const member = owner?.memberAround(variable);
  const local = member && variable.type === 'identifier' && localDeclaration(file, variable, member);
  if (local) {
    return file
      .identifiers(variable.text, scopeOf(local)!)
      .filter(
        (use) => use.id !== local.id && !fills(use.parent!, 'name', use) && !fills(use.parent!, 'field', use),
      );
  }
  const name = (variable.childForFieldName('field') ?? variable).text;
  const field = owner?.fields.find((each) => each.name === name);
  // Other classes, or a generated getter, may read it.
  if (!field?.is('private') || field.isStatic || file.source.text.includes('lombok')) flow.escapes = true;
  return field ? usesOfField(field) : [];
}

function followReturn(file: JavaFile, statement: Node, flow: ObjectFlow): Node[] {
  const lambda = enclosing(statement, ['lambda_expression', 'method_declaration']);
  if (lambda?.type === 'lambda_expression') return [lambda];
  const method = file.typeAround(statement)?.methodAround(statement);
  if (!method) return [];
  if (method.has(BEAN) || mayFeedBeanMethod(method)) flow.reachesSpring = true;
  if (!method.is('private')) flow.escapes = true;
  const references = file.identifiers(method.name).map((name) => name.parent!);
  return [...callsNamed(file, method.name), ...references.filter(({ type }) => type === 'method_reference')];
}

/** A factory that a @Bean method elsewhere, XML, or a configuration's library superclass may call. */
function mayFeedBeanMethod(method: Method): boolean {
  if (method.is('private')) return false;
  const { owner, name, file } = method;
  if (method.overrides && [owner, owner.outer].some((type) => type?.has(CONFIGURATION))) return true;
  const callsIt = new RegExp(`(?:[.\\s(]${name}\\(|::${name}\\b)`);
  return (
    resourcesOf(file.codebase).configuration.includes(`factory-method="${name}"`) ||
    file.codebase
      .filesAnnotated(BEAN)
      .some((other) => other !== file.source && other.text.includes(owner.name) && callsIt.test(other.text))
  );
}
