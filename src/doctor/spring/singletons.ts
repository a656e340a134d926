import type { Node } from 'web-tree-sitter';
import { simpleNameOf } from '../../support/names.ts';
import type { Field } from '../java/declaration.ts';
import type { JavaType } from '../java/java-type.ts';
import { contains, typeNameOf } from '../java/syntax.ts';
import { isAssigned, usesOfField } from '../java/variables.ts';

/** The static fields in which a class, or a class nested in it, keeps an object of that class. */
function instanceFieldsOf(type: JavaType): Field[] {
  const names = type.assignableNames();
  return type.file.types
    .filter((each) => contains(type.node, each.node))
    .flatMap(({ fields }) => fields)
    .filter((field) => field.isStatic && names.includes(simpleNameOf(field.typeName)));
}

/** Every value that the field's class gives it. */
function valuesOf(field: Field): Node[] {
  const assigned = usesOfField(field, field.file, (field.owner.outer ?? field.owner).node).filter(isAssigned);
  return [field.initialiser, ...assigned.map((use) => use.parent!.childForFieldName('right'))].filter(
    (value) => value !== null,
  );
}

/** Whether the class creates its own single instance and keeps it in a static field. */
export function isHandMadeSingleton(type: JavaType): boolean {
  const createsType = (value: Node) =>
    value
      .descendantsOfType('object_creation_expression')
      .some((creation) => typeNameOf(creation.childForFieldName('type')) === type.name);
  return (
    type.file.source.text.includes(`new ${type.name}`) &&
    instanceFieldsOf(type).some((field) => valuesOf(field).some(createsType))
  );
}
