import type { Node } from 'web-tree-sitter';
import { withComponents, withDefaultConstructor } from '../implicit-members.ts';
import { declarationOf, enumConstant, mergeMembers, type Members } from '../outline-parts.ts';
import type { Import, SourceOutline, TypeOutline } from '../outline.ts';
import { withLombok } from './lombok.ts';
import { isInterfaceLike, javaConstructor, javaFields, javaMethod, parametersOf } from './members.ts';
import { modifiersOf } from './modifiers.ts';
import { dottedName, nameOf, partOfType, partsOf } from './nodes.ts';
import { typeParametersOf, typesIn } from './types.ts';

const KINDS: ReadonlyMap<string, TypeOutline['kind']> = new Map([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

interface Owner {
  readonly node: Node;
  readonly kind: TypeOutline['kind'];
}

/** The outline of a parsed Java file. It keeps no node, so it outlives the tree. */
export function javaOutlineOf(root: Node): SourceOutline {
  const declarations = declarationsIn(root);
  const header = declarations.find((node) => node.type === 'package_declaration');
  const imports = declarations.filter((node) => node.type === 'import_declaration').flatMap(importsOf);
  return {
    language: 'java',
    packageName: header ? nameIn(header) : '',
    imports,
    types: declarations.flatMap((node) => typesDeclaredBy(node, imports)),
  };
}

/** Looks into error nodes too, because the parser leaves whole declarations there. */
function declarationsIn(container: Node | null): Node[] {
  return partsOf(container).flatMap((node) =>
    node.isError || node.type === 'enum_body_declarations' ? declarationsIn(node) : [node],
  );
}

function nameIn(header: Node): string {
  return dottedName(partOfType(header, 'identifier', 'scoped_identifier'));
}

function importsOf(node: Node): Import[] {
  const has = (type: string) => node.children.some((child) => child.type === type);
  // A module import names no package or type.
  if (has('module')) return [];
  return [{ name: nameIn(node), wildcard: has('asterisk'), static: has('static'), alias: null }];
}

function typesDeclaredBy(node: Node, imports: readonly Import[], owner?: Owner): TypeOutline[] {
  const kind = KINDS.get(node.type);
  if (!kind) return [];
  const modifiers = modifiersOf(node);
  const inInterface = isInterfaceLike(owner?.kind);
  const declaration = declarationOf(nameOf(node), modifiers, inInterface ? 'public' : 'package');
  const body = declarationsIn(node.childForFieldName('body'));
  const hasConstantBodies = body.some(
    (part) => part.type === 'enum_constant' && part.childForFieldName('body'),
  );
  const interfaces = partOfType(node, 'super_interfaces', 'extends_interfaces');
  const written: TypeOutline = {
    ...declaration,
    static: owner !== undefined && (declaration.static || inInterface || kind !== 'class'),
    final: declaration.final || kind === 'record' || (kind === 'enum' && !hasConstantBodies),
    abstract: declaration.abstract || isInterfaceLike(kind),
    kind,
    sealed: modifiers.words.has('sealed'),
    typeParameters: typeParametersOf(node),
    superclass: typesIn(node.childForFieldName('superclass'))[0] ?? null,
    interfaces: typesIn(interfaces && partOfType(interfaces, 'type_list')),
    ...mergeMembers(body.map((member) => membersOf(member, imports, { node, kind }))),
  };
  if (kind === 'record') return [withComponents(written, parametersOf(node))];
  return [withDefaultConstructor(withLombok(written, imports))];
}

function membersOf(node: Node, imports: readonly Import[], owner: Owner): Partial<Members> {
  switch (node.type) {
    case 'enum_constant':
      return { fields: [enumConstant(nameOf(node), nameOf(owner.node), modifiersOf(node).annotations)] };
    case 'field_declaration':
    case 'constant_declaration':
      return { fields: javaFields(node, owner.kind) };
    case 'method_declaration':
    case 'annotation_type_element_declaration':
      return { methods: [javaMethod(node, owner.kind)] };
    case 'constructor_declaration':
      return { constructors: [javaConstructor(node, owner.kind)] };
    case 'compact_constructor_declaration':
      return {
        constructors: [{ ...javaConstructor(node, owner.kind), parameters: parametersOf(owner.node) }],
      };
    default:
      return { nestedTypes: typesDeclaredBy(node, imports, owner) };
  }
}
