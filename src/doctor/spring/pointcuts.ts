import { simpleNameOf } from '../../support/names.ts';
import type { Codebase } from '../java/codebase.ts';
import type { Declaration, Method } from '../java/declaration.ts';
import type { JavaType } from '../java/java-type.ts';
import { memo } from '../java/memo.ts';
import { sees, type Source } from '../java/source.ts';
import { typeNameOf } from '../java/syntax.ts';
import { ADVICE, ASPECT } from './annotations.ts';
import { isManaged } from './beans.ts';

const POINTCUT = ['org.aspectj.lang.annotation.Pointcut'];
const EXECUTION = /^execution\(\s*(?:public\s+)?\*\s+([\w.*]+?)(\.\.?)([\w*]+)\(\.\.\)\s*\)$/;

/** One alternative of a pointcut. Those with `&&` or `!` are left out, so a match is certain. */
interface Selector {
  readonly aspect: string;
  readonly source: Source;
  selects(type: JavaType): boolean;
}

/** The name of an aspect of the project that advises the class. */
export function aspectAdvising(type: JavaType): string | undefined {
  if (type.has(ASPECT)) return undefined;
  return selectorsIn(type.file.codebase).find(
    (selector) => sees(type.file.source, selector.source) && selector.selects(type),
  )?.aspect;
}

const selectorsIn = memo((codebase: Codebase): Selector[] =>
  codebase
    .filesAnnotated(ASPECT)
    .filter(({ sourceSet }) => sourceSet === 'main')
    .flatMap((source) => codebase.open(source).types)
    .filter((type) => type.has(ASPECT) && isManaged(type))
    .flatMap((aspect) =>
      aspect.methods
        .flatMap((advice) => alternativesOf(advice, ADVICE).map((text) => testFor(text, advice)))
        .flatMap((selects) => (selects ? { aspect: aspect.name, source: aspect.file.source, selects } : [])),
    ),
);

function alternativesOf(method: Method, annotations: readonly string[], depth = 0): string[] {
  const written = method.annotation(annotations)?.node.text ?? '';
  const expression = /(?:\(|(?:value|pointcut)\s*=)\s*"([^"]*)"/.exec(
    written.replace(/"\s*\+\s*"/g, ''),
  )?.[1];
  if (!expression || /&&|!|\b(?:and|not)\b/.test(expression)) return [];
  return expression.split('||').flatMap((part) => {
    const named = method.owner.methods.find(({ name }) => part.trim() === `${name}()`);
    return named && depth < 5 ? alternativesOf(named, POINTCUT, depth + 1) : part.trim();
  });
}

function testFor(pointcut: string, advice: Method): Selector['selects'] | undefined {
  const [, designator, argument = ''] = /^(@?\w+)\(\s*([\w.*]+)\s*\)$/.exec(pointcut) ?? [];
  if (designator === 'within') {
    const types = wildcardPattern(argument);
    return (type) => types.test(type.qualifiedName);
  }
  if (designator === '@annotation' || designator === '@within') {
    const bound = advice.parameters.find((node) => node.childForFieldName('name')?.text === argument);
    const wanted = simpleNameOf(bound ? typeNameOf(bound.childForFieldName('type')) : argument);
    const isMarked = ({ annotations }: Declaration) =>
      annotations.some(({ name }) => simpleNameOf(name) === wanted);
    return (type) => (designator === '@within' ? isMarked(type) : type.methods.some(isMarked));
  }
  const [, declaring, dots, methodName] = EXECUTION.exec(pointcut) ?? [];
  if (!declaring || !methodName) return undefined;
  const types = wildcardPattern(dots === '..' ? `${declaring}..*` : declaring);
  const methods = wildcardPattern(methodName);
  return (type) =>
    types.test(type.qualifiedName) &&
    type.methods.some((method) => method.is('public') && !method.isConstructor && methods.test(method.name));
}

function wildcardPattern(pattern: string): RegExp {
  const parts: Record<string, string> = { '..': '\\.(?:\\w+\\.)*', '.': '\\.', '*': '\\w*' };
  return new RegExp(`^${pattern.replace(/\.\.|[.*]/g, (token) => parts[token]!)}$`);
}
