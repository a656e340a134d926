import type { Codebase } from '../java/codebase.ts';
import { Field, Member, Method } from '../java/declaration.ts';
import type { JavaFile } from '../java/java-file.ts';
import type { JavaType } from '../java/java-type.ts';
import { memo } from '../java/memo.ts';
import { isAssigned, usesOfField } from '../java/variables.ts';
import { BEAN, COMPONENT, INJECTION, SPRING_INJECTION } from './annotations.ts';

const MENTIONS_SPRING = /org\.springframework\./;
const OTHER_INJECTOR =
  /import (?:com\.google\.inject\.(?:Guice|Injector|AbstractModule|Module|Binder)|dagger\.|io\.micronaut\.context|io\.quarkus\.|(?:javax|jakarta)\.(?:enterprise\.context|ejb)\.)/;

const modulesMatching = (pattern: RegExp) =>
  memo(({ index }: Codebase) => new Set(index.matching(pattern).map(({ module }) => module)));
const springModules = modulesMatching(MENTIONS_SPRING);
const otherInjectorModules = modulesMatching(OTHER_INJECTOR);

/** Guice, Dagger, CDI and others read the standard annotations too, by rules of their own. */
export function hasOtherInjector({ codebase, source }: JavaFile): boolean {
  return otherInjectorModules(codebase).has(source.module);
}

function isMeantForSpring(member: Member): boolean {
  if (member.has(SPRING_INJECTION) || member.owner.has(COMPONENT)) return true;
  const { codebase, source } = member.file;
  const usesSpring =
    source.build.tool.value === null ||
    source.module.libraries[source.sourceSet].has('spring-context') ||
    springModules(codebase).has(source.module);
  return usesSpring && !hasOtherInjector(member.file);
}

/** The fields and methods of a file that ask Spring for injection, static ones included. */
export const injectionPointsIn = memo((file: JavaFile): readonly Member[] =>
  file
    .annotated(INJECTION)
    .filter((declaration) => declaration instanceof Member)
    // Spring fills the parameters of a constructor or a @Bean method as it calls them.
    .filter((member) => !(member instanceof Method && (member.isConstructor || member.has(BEAN))))
    .filter(isMeantForSpring),
);

export function injectionPointsOf(type: JavaType): Member[] {
  return injectionPointsIn(type.file).filter((member) => member.owner === type && !member.isStatic);
}

/** The field itself, or those that an injected method assigns. */
function fieldsFilledBy(point: Member): Field[] {
  if (point instanceof Field) return [point];
  return point.owner.fields.filter((field) => usesOfField(field, field.file, point.node).some(isAssigned));
}

/** The fields, inherited ones too, that are unset until Spring has injected the finished object. */
export function lateFieldsOf(type: JavaType): Field[] {
  const fields = type.lineage().flatMap(injectionPointsOf).flatMap(fieldsFilledBy);
  return [...new Set(fields)].filter((field) => !field.isStatic && !field.is('final') && !field.initialiser);
}

/** Whether the object is meant to work without this injection. */
export function isOptional(point: Member): boolean {
  return point.annotations.some(
    ({ name, node }) => name.endsWith('Nullable') || /\brequired\s*=\s*false\b/.test(node.text),
  );
}

/** By text alone, the simple names of the classes that may have or inherit an injection point. */
export const namesWithInjection = memo((codebase: Codebase): ReadonlySet<string> => {
  const { index } = codebase;
  const names = new Set(
    codebase.filesAnnotated(INJECTION).flatMap((source) => index.namesDeclaredIn(source)),
  );
  for (const parent of names) for (const { name } of index.extending(parent)) names.add(name);
  return names;
});

/** How the source spells the annotation, for a message. */
export function injectionAnnotationOf(point: Member) {
  const annotation = point.annotation(INJECTION)!;
  return { node: annotation.node, label: `@${annotation.name}` };
}

/** What a field holds when nothing was put in it. */
export function unsetValueOf(field: Field): string {
  if (field.typeName === 'boolean') return 'false';
  return /^(?:byte|short|int|long|float|double|char)$/.test(field.typeName) ? '0' : 'null';
}
