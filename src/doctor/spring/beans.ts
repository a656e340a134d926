import type { Node } from 'web-tree-sitter';
import { simpleNameOf } from '../../support/names.ts';
import type { Codebase } from '../java/codebase.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { memo } from '../java/memo.ts';
import { calledName, enclosing, NAME } from '../java/syntax.ts';
import { BEAN, COMPONENT, MANAGED_OTHERWISE } from './annotations.ts';
import { resourcesOf } from './resources.ts';

const CLASS_REFERENCE = new RegExp(`(?:\\.class|::new)\\b(?<=(${NAME})(?:\\.class|::new))`, 'g');
const CLASS_NAME_STRING = /"(?:\w+\.){2,}(?:\w+\$)*([A-Z]\w*)"/g;
export const CREATION = new RegExp(`new\\s+(?:${NAME}\\.)*(${NAME})\\s*[(<]`, 'g');

/** Calls that take a class without making a bean of it. */
const ONLY_READS_CLASS = /^(?:get(?:Bean\w*|Log\w*)|findBean|lazy|proxy|mock|spy|isAssignableFrom)$/;
const ONLY_TESTS_CLASS = /^(?:Conditional\w*|AutoConfigure\w+|Mock\w*|Spy\w*)$/;
const SPRING_TEST = /org\.springframework\.(?:boot\.(?:[\w.]+\.)?test|test\.context)\./;

/** Whether Spring creates or injects objects of this class or a subclass, as far as the sources tell. */
export function isManaged(type: JavaType): boolean {
  for (const member of type.family()) {
    if (member.has(COMPONENT) || isRegistered(member) || isSpringTest(member)) return true;
  }
  return false;
}

/** Whether anything other than a component scan may make it a bean. In doubt it does. */
export function isRegistered(type: JavaType): boolean {
  const { codebase } = type.file;
  return (
    type.has(MANAGED_OTHERWISE) ||
    resourcesOf(codebase).registered.has(type.qualifiedName) ||
    isMadeByBeanMethod(type) ||
    referencesTo(type, CLASS_REFERENCE).some(mayRegister) ||
    codebase.index
      .capturing(CLASS_NAME_STRING, type.name)
      .some(({ text }) => text.replaceAll('$', '.').includes(`"${type.qualifiedName}"`)) ||
    isUsedFromOtherLanguage(type)
  );
}

export function isUsedFromOtherLanguage(type: JavaType): boolean {
  return wordsOfOtherLanguages(type.file.codebase).has(type.name);
}

const wordsOfOtherLanguages = memo(
  ({ sources }: Codebase) => new Set(sources.others.flatMap(({ text }) => text.match(/\b[A-Z]\w*/g) ?? [])),
);

function isSpringTest(type: JavaType): boolean {
  return type.lineage().some(({ file }) => SPRING_TEST.test(file.source.text));
}

/** Each place that spells the name of `type`, in the files where `pattern` captures that name. */
export function referencesTo(type: JavaType, pattern: RegExp): { file: JavaFile; name: Node }[] {
  const { codebase } = type.file;
  return codebase.index.capturing(pattern, type.name).flatMap((source) => {
    const file = codebase.open(source);
    return file
      .identifiers(type.name)
      .map((name) => (name.parent!.type === 'scoped_type_identifier' ? name.parent! : name))
      .filter((name) => file.resolve(name.text)?.qualifiedName === type.qualifiedName)
      .map((name) => ({ file, name }));
  });
}

function mayRegister({ name }: { name: Node }): boolean {
  const reference = name.parent!;
  if (reference.type === 'method_reference') return reference.text.endsWith('new');
  if (reference.type !== 'class_literal' || reference.parent?.type === 'parenthesized_expression')
    return false;
  const user = enclosing(reference, ['method_invocation', 'annotation', 'block']);
  if (!user || user.type === 'block') return true;
  const harmless = user.type === 'annotation' ? ONLY_TESTS_CLASS : ONLY_READS_CLASS;
  return !harmless.test(simpleNameOf(calledName(user)));
}

const WORD_OF_BEAN_FILE = /\b[A-Z][\w$]*/g;

const beanFilesByWord = memo((codebase: Codebase) => {
  const files = codebase.filesAnnotated(BEAN);
  const words = files.map(({ text }) => new Set(text.match(WORD_OF_BEAN_FILE)));
  return (word: string) => files.filter((_, at) => words[at]!.has(word));
});

/** A class with @Bean methods returns it, creates it, or calls one of its static factories. */
function isMadeByBeanMethod(type: JavaType): boolean {
  const { codebase } = type.file;
  return beanFilesByWord(codebase)(type.name).some((source) => {
    const file = codebase.open(source);
    if (file.resolve(type.name)?.qualifiedName !== type.qualifiedName && type.outer === undefined)
      return false;
    return file.identifiers(type.name).some((name) => {
      const method = file.typeAround(name)?.methodAround(name);
      if (!method || enclosing(name, ['formal_parameters', 'class_literal'])) return false;
      return method.has(BEAN) || (method.owner !== type && !!enclosing(name, ['object_creation_expression']));
    });
  });
}
