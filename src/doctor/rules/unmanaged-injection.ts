import { Field, type Member } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import type { Problem, Rule } from '../rule.ts';
import { COMPONENT, INJECTION, PERSISTENT } from '../spring/annotations.ts';
import { isManaged } from '../spring/beans.ts';
import { hasInjectingListener, isInjectedAnyway } from '../spring/hand-over.ts';
import { injectionAnnotationOf, injectionPointsIn, unsetValueOf } from '../spring/injection.ts';
import { isSetByOtherMeans, isSetterCalled } from '../spring/manual-wiring.ts';
import { isHandMadeSingleton } from '../spring/singletons.ts';
import { holderAdvice } from './advice.ts';

type Explanation = Pick<Problem, 'fix' | 'generator'> & { readonly cause: string };

export const unmanagedInjection: Rule = {
  severity: 'error',
  summary: 'Injection into an enum, a JPA entity or a hand-made singleton, which Spring does not create.',
  *check(file) {
    if (!mayDeclareUnmanagedType(file)) return;
    for (const point of injectionPointsIn(file)) {
      const explanation = point.isStatic ? undefined : explain(point.owner);
      if (!explanation || isFilledAnyway(point)) continue;
      const { node, label } = injectionAnnotationOf(point);
      const { cause, ...advice } = explanation;
      const outcome =
        point instanceof Field
          ? `${point.name} stays ${unsetValueOf(point)}`
          : `${point.name}() is never called`;
      yield {
        node,
        through: point.nameNode,
        message: `${cause}, so ${label} is ignored and ${outcome}.`,
        ...advice,
      };
    }
  },
};

function mayDeclareUnmanagedType({ codebase, source }: JavaFile): boolean {
  const { text } = source;
  return (
    codebase.mayUse(source, INJECTION) &&
    (/enum\s/.test(text) ||
      codebase.mayUse(source, PERSISTENT) ||
      codebase.index.namesDeclaredIn(source).some((name) => text.includes(`new ${name}`)))
  );
}

function explain(type: JavaType): Explanation | undefined {
  if (type.isEnum) {
    return {
      cause: `The JVM creates the constants of ${enumOf(type).name}, not Spring`,
      fix: 'Pass the bean in as a method argument, or move the behaviour to a bean.',
      generator: holderAdvice(type.file, 'look the bean up on each call through a holder'),
    };
  }
  if (type.has(PERSISTENT)) {
    if ([...type.family()].some(hasInjectingListener)) return undefined;
    return {
      cause: `JPA creates ${type.name} objects, not Spring`,
      fix: 'Pass the bean in as a method argument, or move the logic to a service.',
      generator: { purpose: 'inject into entities with a JPA listener', arguments: 'entity-injection' },
    };
  }
  if (type.has(COMPONENT) || !isHandMadeSingleton(type) || isManaged(type)) return undefined;
  return {
    cause: `${type.name} creates its own instance, which Spring never sees`,
    fix: `Make ${type.name} a @Component, drop its static instance, and inject it where it is used.`,
    generator: holderAdvice(
      type.file,
      'keep the singleton and look the bean up on each call through a holder',
    ),
  };
}

function enumOf(type: JavaType): JavaType {
  return type.node.type === 'enum_constant' ? type.outer! : type;
}

function isFilledAnyway(point: Member): boolean {
  if (isInjectedAnyway(enumOf(point.owner))) return true;
  if (!(point instanceof Field)) return isSetterCalled(point, point.name);
  return point.initialiser !== null || isSetByOtherMeans(point);
}
