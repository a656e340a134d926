import type { Node } from 'web-tree-sitter';
import type { Modifiers } from '../outline-parts.ts';
import type { Annotation, AnnotationValue } from '../outline.ts';
import { dottedName, isAnnotation, nameOf, partOfType, partsOf } from './nodes.ts';
import { stringValueOf } from './strings.ts';

export function modifiersOf(declaration: Node): Modifiers {
  const written = partOfType(declaration, 'modifiers')?.children ?? [];
  return {
    // A method may also carry annotations after its type parameters.
    annotations: [...written, ...declaration.namedChildren].filter(isAnnotation).map(annotationOf),
    words: new Set(written.filter((child) => !isAnnotation(child)).map((child) => child.text)),
  };
}

function annotationOf(node: Node): Annotation {
  const attributes = partsOf(node.childForFieldName('arguments')).map((argument) =>
    argument.type === 'element_value_pair'
      ? ([
          dottedName(argument.childForFieldName('key')),
          elementsOf(argument.childForFieldName('value')),
        ] as const)
      : (['value', elementsOf(argument)] as const),
  );
  return { name: nameOf(node), attributes: Object.fromEntries(attributes) };
}

function elementsOf(node: Node | null): AnnotationValue[] {
  if (!node) return [];
  if (node.type === 'element_value_array_initializer') return partsOf(node).flatMap(elementsOf);
  if (isAnnotation(node)) return [{ kind: 'annotation', annotation: annotationOf(node) }];
  if (node.type === 'class_literal') return [{ kind: 'class', text: dottedName(partsOf(node)[0]) }];
  const text = stringValueOf(node);
  return [text === null ? { kind: 'expression', text: node.text } : { kind: 'string', text }];
}
