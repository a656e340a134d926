import { structuredPatch } from 'diff';
import { decodeText, withLf } from '../support/text-file.ts';
import type { Change } from './plan.ts';

/** The lines of a unified diff; none when the text is the same. */
export function unifiedDiff({ path, before, after }: Change): string[] {
  const text = (bytes: Buffer | null) => (bytes ? withLf(decodeText(bytes)) : '');
  const { hunks } = structuredPatch(path, path, text(before), text(after), '', '', { context: 3 });
  if (hunks.length === 0) return [];
  const range = (start: number, count: number) => `${count === 0 ? start - 1 : start},${count}`;
  return [
    `--- ${before ? `a/${path}` : '/dev/null'}`,
    `+++ ${after ? `b/${path}` : '/dev/null'}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}
