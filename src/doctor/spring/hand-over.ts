import type { Node } from 'web-tree-sitter';
import { simpleNameOf } from '../../support/names.ts';
import { callOf } from '../java/calls.ts';
import type { Codebase } from '../java/codebase.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { memo } from '../java/memo.ts';
import { argumentsOf, calledName } from '../java/syntax.ts';
import { declaredTypeOf, localDeclaration } from '../java/variables.ts';
import { CONFIGURABLE, ENTITY_CALLBACK, ENTITY_LISTENERS } from './annotations.ts';
import { resourcesOf } from './resources.ts';

const SPRING_METHODS = ['autowireBean', 'autowireBeanProperties', 'configureBean', 'processInjection\\w*'];
const LIBRARY_METHODS =
  /^(?:autowire\w*|inject\w*|initializeBean|postProcess|registerBean|\w+BeanDefinition|setInstanceSupplier)$/;
const SELF_INJECTING_BASES = ['SpringBeanAutowiringSupport', 'SpringBeanAutowiringInterceptor'];
const MAX_WRAPPER_DEPTH = 3;

interface HandOvers {
  /** Methods that inject into their argument: Spring's, and the project's that pass a parameter on to one. */
  readonly methods: Set<string>;
  /** Simple names of types whose objects reach such a method from anywhere, as `this` or a parameter does. */
  readonly types: Set<string>;
}

const handOversIn = memo((codebase: Codebase): HandOvers => {
  const handOvers: HandOvers = { methods: new Set(SPRING_METHODS), types: new Set(SELF_INJECTING_BASES) };
  let names = SPRING_METHODS;
  for (let depth = 0; depth < MAX_WRAPPER_DEPTH && names.length > 0; depth++) {
    const known = handOvers.methods.size;
    const pattern = new RegExp(`(?:${names.join('|')})\\b`, 'g');
    for (const source of codebase.index.matching(pattern)) {
      const file = codebase.open(source);
      for (const token of file.tokensAt(pattern)) recordHandOver(file, token, handOvers);
    }
    // A wrapper with an everyday name, such as `run`, would match half the project.
    names = [...handOvers.methods].slice(known).filter((name) => /wire|inject/i.test(name));
  }
  return handOvers;
});

function recordHandOver(file: JavaFile, token: Node, { methods, types }: HandOvers): void {
  const owner = file.typeAround(token);
  const member = owner?.memberAround(token);
  if (!owner || !member) return;
  const call = callOf(token);
  const argument = call && argumentsOf(call)[0];
  if (argument?.type === 'this') return void types.add(owner.name);
  const declaration = argument?.type === 'identifier' ? localDeclaration(file, argument, member) : undefined;
  const holder = declaration?.parent;
  if (declaration) {
    if (holder?.childForFieldName('value')?.type === 'object_creation_expression') return;
    types.add(simpleNameOf(declaredTypeOf(declaration)));
    const method = owner.methodAround(token);
    if (method && holder?.type === 'formal_parameter') methods.add(method.name);
  }
  // `Kind.values()` and `Cache.getInstance()` name the type in the statement that injects into them.
  if (!call && token.parent?.type !== 'method_reference') return;
  for (const [, name] of member.text.matchAll(/(\w+)\.(?:values\(|getInstance\(|[A-Z_]+\b(?!\w|\.))/g)) {
    types.add(name!);
  }
  if (owner.isEnum) types.add(owner.name);
  if (owner.outer?.isEnum) types.add(owner.outer.name);
  const field = argument && !declaration && owner.fields.find(({ name }) => name === argument.text);
  if (field) types.add(simpleNameOf(field.typeName));
}

/** Whether this call has Spring inject into its arguments, or makes beans of them. */
export function handsOver(file: JavaFile, call: Node): boolean {
  const name = calledName(call);
  return LIBRARY_METHODS.test(name) || handOversIn(file.codebase).methods.has(name);
}

/** Whether every object of the type is injected, however it was created. */
export function isInjectedAnyway(type: JavaType): boolean {
  const { types } = handOversIn(type.file.codebase);
  return (
    type.assignableNames().some((name) => types.has(name)) ||
    type.lineage().some((each) => each.has(CONFIGURABLE))
  );
}

/** Whether a JPA listener injects into the entity: its own, a superclass's, or a default one. */
export function hasInjectingListener(entity: JavaType): boolean {
  const { codebase, source } = entity.file;
  const attached = entity.lineage().flatMap((type) => {
    const literals = type.annotation(ENTITY_LISTENERS)?.node.descendantsOfType('class_literal') ?? [];
    return literals.map((literal) => type.file.resolve(literal.firstNamedChild!.text));
  });
  const defaults = resourcesOf(codebase).entityListeners.map((name) => codebase.typeNamed(name, source));
  return (
    attached.some((listener) => listener && injects(listener, true)) ||
    defaults.some((listener) => listener && injects(listener, false))
  );
}

/** XML can name a listener's callbacks, so there they need no annotations. */
function injects(listener: JavaType, needsCallback: boolean): boolean {
  return listener
    .lineage()
    .some(
      ({ file, node, methods }) =>
        (!needsCallback || methods.some((method) => method.has(ENTITY_CALLBACK))) &&
        node.descendantsOfType('method_invocation').some((call) => handsOver(file, call)),
    );
}
