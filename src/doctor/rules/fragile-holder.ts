import type { Node } from 'web-tree-sitter';
import type { Field } from '../java/declaration.ts';
import type { JavaType } from '../java/java-type.ts';
import { enclosing } from '../java/syntax.ts';
import { isAssigned, isNullChecked, usesOfField } from '../java/variables.ts';
import type { Rule } from '../rule.ts';
import { LAZY } from '../spring/annotations.ts';
import { contextFieldsOf, holderOf, holderTypesIn, needsToBeBean } from '../spring/holders.ts';

const PLAIN_CONTEXT = /(?:ApplicationContext|BeanFactory)$/;
const EARLY_CALLBACKS = /PostProcessor$|^ApplicationContextInitializer$|^SpringApplicationRunListener$/;

/** A lifecycle case that a holder fails, and the edit that mends it. */
interface Weakness {
  readonly failure: string;
  readonly repair: string;
}

export const fragileHolder: Rule = {
  severity: 'warning',
  summary: 'A hand-written context holder that fails at start-up, at shutdown or with a second context.',
  *check(file) {
    for (const type of holderTypesIn(file)) {
      const fields = contextFieldsOf(type).filter(
        (field) => PLAIN_CONTEXT.test(field.typeName) && !field.is('final'),
      );
      const weaknesses = holderOf(type)!.generated || fields.length === 0 ? [] : weaknessesOf(type, fields);
      if (weaknesses.length === 0) continue;
      yield {
        node: type.nameNode,
        message: `The holder ${type.name} ${weaknesses.map(({ failure }) => failure).join('; ')}.`,
        fix: `In ${type.name}, ${weaknesses.map(({ repair }) => repair).join('; ')}.`,
        generator: {
          purpose: 'preview a replacement that handles these cases',
          arguments: `context-holder ${type.qualifiedName} --force --dry-run`,
        },
      };
    }
  },
};

function weaknessesOf(type: JavaType, fields: readonly Field[]): Weakness[] {
  const uses = fields.flatMap((field) => usesOfField(field));
  const writes = uses.filter(isAssigned);
  const clears = writes.filter((use) => use.parent!.childForFieldName('right')?.type === 'null_literal');
  const stores = writes.filter((use) => !clears.includes(use));
  const isConditional = (use: Node) =>
    enclosing(use, ['if_statement', 'method_declaration'])?.type === 'if_statement';
  const weaknesses: (Weakness | false)[] = [
    !uses.some((use) => isGuard(use, type, stores)) && {
      failure: 'gives a bare NullPointerException when there is no context',
      repair: 'throw an IllegalStateException that says so',
    },
    isSetLate(type) && {
      failure: `has no context for beans created before it${isEager(type) ? '' : ', and none at all under lazy initialisation'}`,
      repair: 'implement BeanFactoryPostProcessor to get the context first',
    },
    clears.length === 0 && {
      failure: 'goes on serving a closed context',
      repair: 'clear the field when its context closes',
    },
    stores.length > 0 && {
      failure: stores.every(isConditional)
        ? 'ignores a second context, such as a restart or another test'
        : 'loses the live context when a second one starts and closes',
      repair: 'keep a list of the live contexts',
    },
    !fields.every((field) => field.node.text.includes('volatile')) && {
      failure: 'publishes the context unsafely to other threads',
      repair: 'make the field volatile',
    },
  ];
  return weaknesses.filter((weakness) => weakness !== false);
}

/** A check on the way out; one in the method that stores the context protects no lookup. */
function isGuard(use: Node, type: JavaType, stores: readonly Node[]): boolean {
  const call =
    use.parent!.type === 'argument_list' ? use.parent!.parent!.childForFieldName('name')?.text : '';
  const isCheck = isNullChecked(use) || /null/i.test(call ?? '');
  const member = type.memberAround(use);
  return (
    isCheck &&
    (type.methodAround(use)?.isStatic || !stores.some((store) => type.memberAround(store) === member))
  );
}

function isSetLate(type: JavaType): boolean {
  return !type.assignableNames().some((name) => EARLY_CALLBACKS.test(name)) && needsToBeBean(type);
}

function isEager(type: JavaType): boolean {
  const listens = type
    .assignableNames()
    .some((name) => /^(?:ApplicationListener|SmartInitializingSingleton)$/.test(name));
  return listens || /\bfalse\b/.test(type.annotation(LAZY)?.node.text ?? '');
}
