import { callsNamed, unguardedReads } from '../java/calls.ts';
import type { Field, Method } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import type { Problem, Rule } from '../rule.ts';
import { INJECTION, POST_CONSTRUCT, PRE_DESTROY, WEB_HANDLER } from '../spring/annotations.ts';
import { lateFieldsOf } from '../spring/injection.ts';
import { reasonForSubclassProxy } from '../spring/proxies.ts';

const FINAL_METHOD = /final\s[^=;(){}]{1,200}\(/g;
const PRIVATE_METHOD = /private\s[^=;(){}]{1,200}\(/g;
const MENTIONS_WEB = /Mapping|ExceptionHandler|ModelAttribute|InitBinder/;
/** Spring calls these on the bean itself, before or after the proxy exists. */
const LIFECYCLE_METHODS = /^(?:afterPropertiesSet|destroy|close|set[A-Z]\w*)$/;

export const unproxiedMethod: Rule = {
  severity: 'error',
  summary: "A final method or private handler that runs on a bean's proxy, whose fields are all null.",
  *check(file) {
    for (const method of methodsAt(file, FINAL_METHOD)) {
      if (method.is('final') && !method.is('private') && isCalledFromOutside(method))
        yield* examine(method, 'final');
    }
    if (!MENTIONS_WEB.test(file.source.text)) return;
    for (const method of methodsAt(file, PRIVATE_METHOD)) {
      if (method.has(WEB_HANDLER)) yield* examine(method, 'private');
    }
  },
};

function methodsAt(file: JavaFile, modifier: RegExp): Method[] {
  return [...file.tokensAt(modifier)].flatMap((token) => {
    const method = /^(?:final|private)$/.test(token.type)
      ? file.typeAround(token)?.methodAround(token)
      : undefined;
    const isItsModifier = method && token.startIndex < method.nameNode.startIndex;
    return isItsModifier && !method.isStatic && !method.isConstructor ? method : [];
  });
}

function* examine(method: Method, modifier: 'final' | 'private'): Generator<Problem> {
  const { body, file } = method;
  if (!body) return;
  for (const type of method.owner.family()) {
    // A call of any other method goes through the proxy to the real bean.
    const staysOnProxy = (callee: Method) => callee.is('private') || callee.is('final');
    const [read] = unguardedReads(type, { file, node: body }, injectedFieldsOf(type), {
      follows: staysOnProxy,
      laterToo: true,
    });
    const reason = read && reasonForSubclassProxy(type);
    if (!reason) continue;
    yield {
      node: method.nameNode,
      message: `Spring proxies ${type.name} with a subclass for ${reason}, and the ${modifier} ${method.name}() runs on that proxy, where ${read.field.name} is unset.`,
      fix: modifier === 'final' ? `Remove final from ${method.name}().` : `Make ${method.name}() public.`,
    };
    return;
  }
}

/** Spring makes a proxy without running a constructor, so what a constructor injects is missing too. */
function injectedFieldsOf(type: JavaType): Field[] {
  const fromConstructor = type
    .lineage()
    .flatMap(({ fields }) => fields)
    .filter(
      (field) =>
        !field.isStatic && !field.initialiser && (field.is('final') || isConstructorParameter(field)),
    );
  return [...new Set([...lateFieldsOf(type), ...fromConstructor])];
}

function isConstructorParameter({ owner, name }: Field): boolean {
  return owner.methods.some((method) => method.isConstructor && method.node.text.includes(`this.${name} =`));
}

/** A call on `this` from another method has already passed the proxy, so it finds the real fields. */
function isCalledFromOutside(method: Method): boolean {
  const { file, name } = method;
  if (method.has([...INJECTION, ...POST_CONSTRUCT, ...PRE_DESTROY])) return false;
  if (method.overrides && LIFECYCLE_METHODS.test(name)) return false;
  if (method.has(WEB_HANDLER)) return true;
  if (method.is('protected')) return false;
  // A method often delegates to its namesake on a field, which is no call of itself.
  const fields = method.owner.fields.flatMap((field) => [field.name, `this.${field.name}`]);
  const receivers = callsNamed(file, name)
    .map((call) => call.childForFieldName('object')?.text ?? 'this')
    .filter((receiver) => !fields.includes(receiver));
  if (method.overrides || (method.is('public') && receivers.length === 0)) return true;
  if (receivers.some((receiver) => receiver !== 'this' && receiver !== 'super')) return true;
  return file.codebase.sources.java.some(
    (other) =>
      other !== file.source && other.text.includes(`.${name}(`) && other.text.includes(method.owner.name),
  );
}
