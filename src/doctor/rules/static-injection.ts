import type { Codebase } from '../java/codebase.ts';
import { Field, type Member } from '../java/declaration.ts';
import { memo } from '../java/memo.ts';
import { COMMENT } from '../java/syntax.ts';
import type { GeneratorAdvice, Rule } from '../rule.ts';
import { INJECTION } from '../spring/annotations.ts';
import { injectionAnnotationOf, injectionPointsIn, unsetValueOf } from '../spring/injection.ts';
import { isSetByOtherMeans, isSetterCalled } from '../spring/manual-wiring.ts';
import { holderAdvice } from './advice.ts';

/** An injection annotation with `static` in the same statement, or Lombok's way to imply it. */
const staticPointPattern = memo((codebase: Codebase) => {
  const annotation = codebase.annotationPattern(INJECTION).source;
  const before = '(?<=static\\s[^;{}]{0,200})';
  const after = `(?:"[^"\\n]*"|${COMMENT}|/(?![/*])|[^;"/]){0,600}?\\bstatic\\b`;
  return new RegExp(`${annotation}(?:${before}|${after})|@(?:[\\w.]+\\.)?UtilityClass`);
});

export const staticInjection: Rule = {
  severity: 'error',
  summary: 'An injection annotation on a static field or method, which Spring skips.',
  *check(file) {
    if (!staticPointPattern(file.codebase).test(file.source.text)) return;
    for (const point of injectionPointsIn(file)) {
      if (!point.isStatic) continue;
      const isField = point instanceof Field;
      if (isField ? isSetByOtherMeans(point) : isSetterCalled(point, point.name)) continue;
      const { node, label } = injectionAnnotationOf(point);
      const outcome = !isField
        ? `${point.name}() is never called`
        : `${point.name} ${point.initialiser ? 'keeps its initial value' : `stays ${unsetValueOf(point)}`}`;
      yield {
        node,
        through: point.nameNode,
        message: `Spring skips ${label} on a static ${isField ? 'field' : 'method'}, so ${outcome}.`,
        fix: `Remove static, and inject ${point.owner.name} as a bean where it is used.`,
        generator: staticAccessAdvice(point, label),
      };
    }
  },
};

function staticAccessAdvice(point: Member, label: string): GeneratorAdvice {
  if (label.endsWith('Value')) {
    return holderAdvice(
      point.file,
      'keep it static and read the property on each use through a holder',
      'properties',
    );
  }
  const bean = point instanceof Field ? point.file.resolve(point.typeName) : undefined;
  if (!bean)
    return holderAdvice(point.file, 'keep it static and look the bean up on each use through a holder');
  return {
    purpose: 'keep it static and call the bean through a static bridge',
    arguments: `static-bridge ${bean.name}Bridge --bean ${bean.qualifiedName}`,
  };
}
