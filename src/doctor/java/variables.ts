import type { Node } from 'web-tree-sitter';
import type { Field } from './declaration.ts';
import type { JavaFile } from './java-file.ts';
import { contains, enclosing, fills, typeNameOf } from './syntax.ts';

const SCOPES = [
  'block',
  'constructor_body',
  'class_body',
  'switch_block',
  'for_statement',
  'enhanced_for_statement',
  'try_with_resources_statement',
  'catch_clause',
  'lambda_expression',
  'method_declaration',
  'constructor_declaration',
];
const DECLARES_NAME = [
  'variable_declarator',
  'formal_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'instanceof_expression',
];
const DECLARES_EVERY_NAME = ['inferred_parameters', 'type_pattern', 'record_pattern_component'];

/** The code in which the variable that `name` declares is visible; null when `name` declares nothing. */
export function scopeOf(name: Node): Node | null {
  const parent = name.parent!;
  const declares =
    DECLARES_EVERY_NAME.includes(parent.type) ||
    (DECLARES_NAME.includes(parent.type) && fills(parent, 'name', name)) ||
    (parent.type === 'lambda_expression' && fills(parent, 'parameters', name));
  return declares ? enclosing(name, SCOPES) : null;
}

/** The name in the declaration of the parameter or local that `use` refers to, looking no wider than `member`. */
export function localDeclaration(file: JavaFile, use: Node, member: Node): Node | undefined {
  return file.identifiers(use.text, member).findLast((name) => {
    const scope = scopeOf(name);
    if (!scope || !contains(member, scope) || !contains(scope, use)) return false;
    return name.startIndex <= use.startIndex || scope.type === 'class_body';
  });
}

/** The declared type of the variable that `name` declares; empty where Java infers it. */
export function declaredTypeOf(name: Node): string {
  const parent = name.parent!;
  const declaration = parent.type === 'variable_declarator' ? parent.parent : parent;
  return typeNameOf(declaration?.childForFieldName('type') ?? declaration?.childForFieldName('right'));
}

/** Whether the identifier stands for a variable by itself, and not for a method or another object's field. */
export function isBareVariable(name: Node): boolean {
  const parent = name.parent!;
  if (name.type !== 'identifier' || fills(parent, 'field', name) || fills(parent, 'key', name)) return false;
  if (parent.type === 'method_reference') return parent.startIndex === name.startIndex;
  return !fills(parent, 'name', name) && !scopeOf(name);
}

/** The expressions in `within`, a part of `file`, that stand for the field: `x`, `this.x` or `Owner.x`. */
export function usesOfField(field: Field, file = field.file, within = field.owner.node): Node[] {
  const type = within === field.owner.node ? field.owner : file.typeAround(within);
  return file.identifiers(field.name, within).flatMap((name) => {
    const parent = name.parent!;
    if (fills(parent, 'field', name)) {
      const object = parent.childForFieldName('object')!.text;
      const isOwn = ['this', 'super'].includes(object)
        ? file.typeAround(name) === type
        : [field.owner.name, `${type?.name}.this`].includes(object);
      return isOwn ? parent : [];
    }
    const member = type?.memberAround(name);
    return member && isBareVariable(name) && !localDeclaration(file, name, member) ? name : [];
  });
}

export function isAssigned(use: Node): boolean {
  const parent = use.parent!;
  return parent.type === 'assignment_expression' && fills(parent, 'left', use);
}

export function isNullChecked(use: Node): boolean {
  const parent = use.parent!;
  if (parent.type === 'binary_expression')
    return parent.namedChildren.some(({ type }) => type === 'null_literal');
  const method = parent.type === 'argument_list' ? parent.parent?.childForFieldName('name')?.text : undefined;
  return /^(?:isNull|nonNull|ofNullable|requireNonNullElse(?:Get)?)$/.test(method ?? '');
}
