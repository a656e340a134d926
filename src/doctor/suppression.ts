import type { JavaFile } from './java/java-file.ts';
import type { RuleName } from './rule-names.ts';
import type { Problem } from './rule.ts';

const MARK = 'beansmith-ignore';
const DIRECTIVE = new RegExp(`${MARK}(?![\\w-]):?[ \\t]*([\\w-]+(?:[ \\t]*,[ \\t]*[\\w-]+)*)?`, 'g');

/** Whether a comment on one of the problem's lines, or alone just above it or its annotations, turns it off. */
export function isSuppressed(file: JavaFile, rule: RuleName, { node, through = node }: Problem): boolean {
  const { text } = file.source;
  if (!text.includes(MARK)) return false;
  const isHead = node.parent?.type === 'modifiers' || node.parent?.type.endsWith('_declaration');
  const first = (isHead ? node.parent! : node).startPosition.row;
  const last = (through.type === 'block' ? through.endPosition : through.startPosition).row;
  return [...text.matchAll(DIRECTIVE)].some(({ 1: list, index }) => {
    const comment = file.tokenAt(index);
    if (!comment.type.endsWith('_comment') || !covers(list, rule)) return false;
    const { row, column } = comment.startPosition;
    if (row >= first && row <= last) return true;
    const standsAlone = text.slice(comment.startIndex - column, comment.startIndex).trim() === '';
    return standsAlone && [first, node.startPosition.row].includes(comment.endPosition.row + 1);
  });
}

/** What follows the mark is a list of rules if it looks like one, else the start of a reason. */
function covers(list: string | undefined, rule: RuleName): boolean {
  const names = list?.split(',').map((name) => name.trim()) ?? [];
  return names.includes(rule) || !names.some((name) => /\w-\w/.test(name));
}
