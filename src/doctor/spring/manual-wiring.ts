import { upperFirst } from '../../support/names.ts';
import { Field, type Member, type Method } from '../java/declaration.ts';
import { NAME } from '../java/syntax.ts';
import { isAssigned, usesOfField } from '../java/variables.ts';
import { CONFIGURATION_PROPERTIES, INJECTION, LOMBOK_SETTERS, POST_CONSTRUCT } from './annotations.ts';
import { resourcesOf } from './resources.ts';

const SETTER_USE = new RegExp(`(?:\\.|::)(set${NAME})`, 'g');
const MEMBER_ASSIGNMENT = new RegExp(`=(?!=)(?<=(?<!\\bthis)\\.(${NAME}) ?=)`, 'g');

export function setterNameOf(point: Member): string {
  return point instanceof Field ? `set${upperFirst(point.name)}` : point.name;
}

/** A method that only runs if someone calls it, unlike a callback or an initialiser. */
export function isPlainSetter(method: Method | undefined): method is Method {
  return !!method && /^set[A-Z_]/.test(method.name) && !method.overrides && !method.has(POST_CONSTRUCT);
}

/** Whether the field gets a value by some way other than its own annotation, so that it need not be null. */
export function isSetByOtherMeans(field: Field): boolean {
  const { owner } = field;
  const writers = usesOfField(field)
    .filter((use) => isAssigned(use) && use.parent!.childForFieldName('right')?.type !== 'null_literal')
    .map((use) => field.file.typeAround(use)?.methodAround(use));
  if (writers.some((method) => !isPlainSetter(method) || (!method.isStatic && method.has(INJECTION))))
    return true;
  const setters = writers.map((method) => method!.name);
  if (field.has(LOMBOK_SETTERS) || (!field.isStatic && owner.has(LOMBOK_SETTERS)))
    setters.push(setterNameOf(field));
  // Spring calls setters itself when it binds properties or reads XML.
  const isBound =
    owner.has(CONFIGURATION_PROPERTIES) ||
    resourcesOf(field.file.codebase).registered.has(owner.qualifiedName);
  return setters.some((setter) => isBound || isSetterCalled(field, setter)) || isAssignedFromOutside(field);
}

/** By name, in the files that can know the member's class. */
export function isSetterCalled({ owner, file }: Member, setter: string): boolean {
  const named = owner.node.type === 'enum_constant' ? owner.outer! : owner;
  return (
    file.identifiers(setter).some((name) => name.parent!.type !== 'method_declaration') ||
    file.codebase.index.capturing(SETTER_USE, setter).some(({ text }) => text.includes(named.name))
  );
}

/** As in `instance.repository = repository`, which a class also does to a static copy of itself. */
function isAssignedFromOutside(field: Field): boolean {
  const { codebase, source } = field.file;
  return codebase.index
    .capturing(MEMBER_ASSIGNMENT, field.name)
    .some((other) =>
      other === source
        ? new RegExp(`(?<!\\bthis|\\b${field.owner.name})\\.${field.name} ?=(?!=)`).test(other.text)
        : !field.is('private') && other.text.includes(field.owner.name),
    );
}
