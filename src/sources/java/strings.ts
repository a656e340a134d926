import type { Node } from 'web-tree-sitter';
import { withLf } from '../../support/text-file.ts';
import { unescape } from '../unescape.ts';
import { partsOf } from './nodes.ts';

/** The value of a string literal or of a sum of them; null for any other expression. */
export function stringValueOf(expression: Node | null | undefined): string | null {
  let value = '';
  // A stack, because a long sum nests as deeply as it has terms.
  const pending = [expression];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.type === 'string_literal') value += literalValue(node.text);
    else if (node?.type === 'parenthesized_expression') pending.push(partsOf(node)[0]);
    else if (node?.type === 'binary_expression' && node.childForFieldName('operator')?.type === '+') {
      pending.push(node.childForFieldName('right'), node.childForFieldName('left'));
    } else return null;
  }
  return value;
}

function literalValue(literal: string): string {
  return unescape(literal.startsWith('"""') ? textBlockContent(literal) : literal.slice(1, -1));
}

/** The closing delimiter's line counts towards the common indentation even when it is blank. */
function textBlockContent(literal: string): string {
  const lines = withLf(literal).slice(3, -3).split('\n').slice(1);
  const indentation = lines
    .filter((line, index) => line.trim() || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indentation).trimEnd()).join('\n');
}
