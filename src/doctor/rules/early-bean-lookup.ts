import type { Node } from 'web-tree-sitter';
import { codeReached } from '../java/calls.ts';
import { Field } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import { argumentsOf, calledName, enclosing, runsLater } from '../java/syntax.ts';
import type { Problem, Rule } from '../rule.ts';
import { holderLookupsIn } from '../spring/holder-lookups.ts';
import { holderAdvice } from './advice.ts';

const POST_PROCESSING = /^postProcessBean(?:Factory|DefinitionRegistry)$/;
const POST_PROCESSOR = /Bean(?:Factory|DefinitionRegistry)PostProcessor/;
const CREATES_BEANS = /^getBean(?:sOfType|sWithAnnotation)?$/;
/** Spring registers these as finished objects before any post-processor runs. */
const READY_EARLY = /Environment|ENVIRONMENT|"environment"|ApplicationArguments|PostProcessor/;

export const earlyBeanLookup: Rule = {
  severity: 'warning',
  summary: 'A bean that is looked up while a class loads, or inside a bean factory post-processor.',
  *check(file) {
    for (const call of holderLookupsIn(file)) {
      const place = classLoadingPlaceOf(file, call);
      if (!place) continue;
      yield {
        node: call,
        message: `This lookup runs once, when ${place} is initialised, so it fails if that happens before Spring has started and keeps a stale result after a restart.`,
        fix: 'Inject the bean, or look it up in the method that uses it.',
        generator: holderAdvice(file, 'keep a lazy(…) supplier in the field, from a generated holder'),
      };
    }
    if (file.source.text.includes('PostProcessor')) yield* lookupsInPostProcessors(file);
  },
};

function classLoadingPlaceOf(file: JavaFile, call: Node): string | undefined {
  const type = file.typeAround(call);
  const member = type?.memberAround(call);
  if (!type || !member || runsLater(call, member)) return undefined;
  const [declared] = type.declarationsAt(member);
  if (
    type.isEnum &&
    (declared instanceof Field || /^(?:enum_constant|constructor_declaration)$/.test(member.type))
  ) {
    return 'the enum';
  }
  const isStatic = member.type === 'static_initializer' || (declared instanceof Field && declared.isStatic);
  return isStatic ? type.name : undefined;
}

function* lookupsInPostProcessors(file: JavaFile): Generator<Problem> {
  for (const type of file.types) {
    for (const method of type.methods) {
      if (!method.body) continue;
      const lambdas = POST_PROCESSOR.test(method.typeName) ? returnedCallbacks(method.body) : [];
      const starts = POST_PROCESSING.test(method.name) ? [method.body] : lambdas;
      for (const code of starts.flatMap((node) => codeReached(type, { file, node }))) {
        if (code.file !== file) continue;
        for (const call of code.node.descendantsOfType('method_invocation')) {
          if (!CREATES_BEANS.test(calledName(call)) || runsLater(call, code.node) || isHarmless(call))
            continue;
          yield {
            node: call,
            message: `${calledName(call)} in a bean factory post-processor creates the bean before Spring's injection and proxying are set up, so its injected fields stay null.`,
            fix: 'Work with bean definitions here, and use the bean later, for example in a SmartInitializingSingleton.',
          };
        }
      }
    }
  }
}

/** The body of the lambda or anonymous class that a factory method returns as its post-processor. */
function returnedCallbacks(body: Node): Node[] {
  return body
    .descendantsOfType(['lambda_expression', 'method_declaration'])
    .filter((node) =>
      node.type === 'lambda_expression'
        ? node.parent!.type === 'return_statement' && !enclosing(node, ['lambda_expression'])
        : POST_PROCESSING.test(node.childForFieldName('name')!.text),
    )
    .flatMap((node) => node.childForFieldName('body') ?? []);
}

function isHarmless(call: Node): boolean {
  const [wanted] = argumentsOf(call);
  return !wanted || READY_EARLY.test(wanted.text);
}
