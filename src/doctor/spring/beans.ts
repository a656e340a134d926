import type { Node } from 'web-tree-sitter';
import { simpleNameOf } from '../../support/names.ts';
import type { Codebase } from '../java/codebase.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { memo } from '../java/memo.ts';
import type { Source } from '../java/source.ts';
import { calledName, enclosing, NAME } from '../java/syntax.ts';
import { TextIndex } from '../java/text-index.ts';
import { BEAN, COMPONENT, MANAGED_OTHERWISE } from './annotations.ts';
import { resourcesOf } from './resources.ts';

const CLASS_REFERENCE = new RegExp(`(?:\\.class|::new)\\b(?<=(${NAME})(?:\\.class|::new))`, 'g');
const CLASS_NAME_STRING = /"(?:\w+\.){2,}(?:\w+\$)*([A-Z]\w*)"/g;
const TYPE_WORD = /\b([A-Z][\w$]*)/g;

/** Calls that take a class without making a bean of it. */
const ONLY_READS_CLASS = /^(?:get(?:Bean\w*|Log\w*)|findBean|lazy|proxy|mock|spy|isAssignableFrom)$/;
const ONLY_TESTS_CLASS = /^(?:Conditional\w*|AutoConfigure\w+|Mock\w*|Spy\w*)$/;
const SPRING_TEST = /org\.springframework\.(?:boot\.(?:[\w.]+\.)?test|test\.context)\./;

interface Reference {
  readonly file: JavaFile;
  readonly name: Node;
}

/** Whether Spring creates or injects objects of this class or a subclass, as far as the sources tell. */
export function isManaged(type: JavaType): boolean {
  for (const member of type.family()) {
    if (member.has(COMPONENT) || isRegistered(member) || isSpringTest(member)) return true;
  }
  return false;
}

/** Whether anything other than a component scan may make it a bean. In doubt it does. */
export function isRegistered(type: JavaType, counts: (source: Source) => boolean = () => true): boolean {
  const { codebase } = type.file;
  const capturing = (pattern: RegExp) => codebase.index.capturing(pattern, type.name).filter(counts);
  const spellsName = ({ text }: Source) => text.replaceAll('$', '.').includes(`"${type.qualifiedName}"`);
  return (
    type.has(MANAGED_OTHERWISE) ||
    resourcesOf(codebase).registered.has(type.qualifiedName) ||
    referencesIn(beanFilesOf(codebase).capturing(TYPE_WORD, type.name).filter(counts), type).some(
      (reference) => makesBean(reference, type),
    ) ||
    referencesIn(capturing(CLASS_REFERENCE), type).some(mayRegister) ||
    capturing(CLASS_NAME_STRING).some(spellsName) ||
    isUsedFromOtherLanguage(type)
  );
}

function isUsedFromOtherLanguage(type: JavaType): boolean {
  return wordsOfOtherLanguages(type.file.codebase).has(type.name);
}

const wordsOfOtherLanguages = memo(
  ({ sources }: Codebase) => new Set(sources.others.flatMap(({ text }) => text.match(/\b[A-Z]\w*/g) ?? [])),
);

function isSpringTest(type: JavaType): boolean {
  return type.lineage().some(({ file }) => SPRING_TEST.test(file.source.text));
}

/** Each place in the sources that names the type. */
function referencesIn(sources: readonly Source[], type: JavaType): Reference[] {
  return sources.flatMap((source) => {
    const file = type.file.codebase.open(source);
    return file
      .identifiers(type.name)
      .map((name) => (endsQualifiedName(name) ? name.parent! : name))
      .filter((name) => file.resolve(name.text)?.qualifiedName === type.qualifiedName)
      .map((name) => ({ file, name }));
  });
}

function endsQualifiedName(name: Node): boolean {
  const parent = name.parent!;
  return (
    ['scoped_type_identifier', 'field_access'].includes(parent.type) && parent.endIndex === name.endIndex
  );
}

function mayRegister({ name }: Reference): boolean {
  const reference = name.parent!;
  if (reference.type === 'method_reference') return reference.text.endsWith('new');
  if (reference.type !== 'class_literal' || reference.parent?.type === 'parenthesized_expression')
    return false;
  const user = enclosing(reference, ['method_invocation', 'annotation', 'block']);
  if (!user || user.type === 'block') return true;
  const harmless = user.type === 'annotation' ? ONLY_TESTS_CLASS : ONLY_READS_CLASS;
  return !harmless.test(simpleNameOf(calledName(user)));
}

const beanFilesOf = memo((codebase: Codebase) => new TextIndex(codebase.filesAnnotated(BEAN)));

/** A class with @Bean methods returns it, creates it, or calls one of its static factories. */
function makesBean({ file, name }: Reference, type: JavaType): boolean {
  const method = file.typeAround(name)?.methodAround(name);
  if (!method || enclosing(name, ['formal_parameters', 'class_literal'])) return false;
  return method.has(BEAN) || (method.owner !== type && !!enclosing(name, ['object_creation_expression']));
}
