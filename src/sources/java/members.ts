import type { Node } from 'web-tree-sitter';
import { declarationOf, methodOf } from '../outline-parts.ts';
import type { FieldOutline, MethodOutline, ParameterOutline, TypeOutline } from '../outline.ts';
import { modifiersOf } from './modifiers.ts';
import { isAnnotation, nameOf, partOfType, partsOf } from './nodes.ts';
import { stringValueOf } from './strings.ts';
import { typeOf, typeParametersOf, typesIn, withDimensions } from './types.ts';

type Kind = TypeOutline['kind'];

export function isInterfaceLike(kind: Kind | undefined): boolean {
  return kind === 'interface' || kind === 'annotation';
}

export function javaFields(node: Node, owner: Kind): FieldOutline[] {
  const modifiers = modifiersOf(node);
  const type = typeOf(node.childForFieldName('type'));
  return node.childrenForFieldName('declarator').map((declarator) => {
    const value = declarator.childForFieldName('value');
    return {
      ...declarationOf(nameOf(declarator), modifiers, 'package'),
      ...(isInterfaceLike(owner) && { visibility: 'public', static: true, final: true }),
      type: withDimensions(type, declarator),
      constant: stringValueOf(value),
      initialized: value !== null,
    };
  });
}

export function javaMethod(node: Node, owner: Kind): MethodOutline {
  const inInterface = isInterfaceLike(owner);
  const declaration = declarationOf(nameOf(node), modifiersOf(node), inInterface ? 'public' : 'package');
  return methodOf(declaration, {
    ...signatureOf(node),
    abstract: declaration.abstract || (inInterface && !node.childForFieldName('body')),
    returns: withDimensions(typeOf(node.childForFieldName('type')), node),
  });
}

export function javaConstructor(node: Node, owner: Kind): MethodOutline {
  const declaration = declarationOf(
    nameOf(node),
    modifiersOf(node),
    owner === 'enum' ? 'private' : 'package',
  );
  return methodOf(declaration, signatureOf(node));
}

export function parametersOf(declaration: Node): ParameterOutline[] {
  return partsOf(declaration.childForFieldName('parameters'))
    .filter((node) => node.type === 'formal_parameter' || node.type === 'spread_parameter')
    .map((node) => {
      const type = partsOf(node).find((part) => part.type !== 'modifiers' && !isAnnotation(part));
      return {
        name: nameOf(partOfType(node, 'variable_declarator') ?? node),
        type: withDimensions(typeOf(type), node),
        varargs: node.type === 'spread_parameter',
        hasDefault: false,
      };
    });
}

function signatureOf(node: Node): Partial<MethodOutline> {
  return {
    typeParameters: typeParametersOf(node),
    parameters: parametersOf(node),
    throws: typesIn(partOfType(node, 'throws')),
  };
}
