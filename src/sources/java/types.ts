import type { Node } from 'web-tree-sitter';
import { arrayOf, boundedWildcard, typeNamed } from '../outline-parts.ts';
import type { TypeParameter, TypeUse } from '../outline.ts';
import { isAnnotation, partOfType, partsOf } from './nodes.ts';

export function typeOf(node: Node | null | undefined): TypeUse {
  if (!node) return typeNamed('java.lang.Object');
  switch (node.type) {
    case 'annotated_type':
      return typeOf(unannotatedParts(node)[0]);
    case 'array_type':
      return withDimensions(typeOf(node.childForFieldName('element')), node);
    case 'generic_type':
      return typeNamed(typeOf(partsOf(node)[0]).name, typesIn(partOfType(node, 'type_arguments')));
    case 'scoped_type_identifier':
      return typeNamed(
        typesIn(node)
          .map((segment) => segment.name)
          .join('.'),
      );
    case 'wildcard':
      return wildcardOf(node);
    default:
      return typeNamed(node.text);
  }
}

export function typesIn(list: Node | null | undefined): TypeUse[] {
  return unannotatedParts(list).map(typeOf);
}

/** Adds the brackets that `node` holds, which Java also allows after a name or a parameter list. */
export function withDimensions(type: TypeUse, node: Node): TypeUse {
  const brackets = node.childForFieldName('dimensions')?.children.filter((child) => child.type === '[');
  return brackets ? arrayOf(type, brackets.length) : type;
}

export function typeParametersOf(declaration: Node): TypeParameter[] {
  return partsOf(partOfType(declaration, 'type_parameters')).map((parameter) => ({
    name: partOfType(parameter, 'type_identifier')?.text ?? '',
    bounds: typesIn(partOfType(parameter, 'type_bound')),
  }));
}

function wildcardOf(node: Node): TypeUse {
  const kind = node.children.find((child) => child.type === 'extends' || child.type === 'super');
  if (!kind) return typeNamed('?');
  return boundedWildcard(kind.type === 'super' ? 'super' : 'extends', typeOf(partsOf(node).at(-1)));
}

function unannotatedParts(node: Node | null | undefined): Node[] {
  return partsOf(node).filter((part) => !isAnnotation(part) && !part.isError);
}
