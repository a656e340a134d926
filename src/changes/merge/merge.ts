import { withoutImports } from '../../languages/imports.ts';
import type { Language } from '../../languages/language.ts';
import { Document } from './document.ts';
import { type Edit, editsFor } from './hunks.ts';
import { splitImports, withMergedImports } from './import-block.ts';

export interface Merge {
  /** With conflict markers, where there are conflicts. */
  readonly text: string;
  readonly conflicts: number;
}

/** Whether two texts differ only as a formatter could make them differ. All texts here have LF line ends. */
export function isSameCode(left: string, right: string, language: Language | null): boolean {
  const fingerprint = (text: string) => {
    const { block, imports, body } = splitImports(text, language);
    const names = imports.map(({ qualifiedName, simpleName }) => `${qualifiedName} ${simpleName}`).sort();
    return `${names.join()}\0${new Document(withoutImports(block, imports) + body, language).keyOf()}`;
  };
  return left === right || fingerprint(left) === fingerprint(right);
}

/**
 * A three-way merge that sees through layout: it makes the template's changes (`base` to `next`) in the user's
 * text, and leaves the rest of that text as it is. A change to a line that the user edited is a conflict.
 */
export function merge(base: string, yours: string, next: string, language: Language | null): Merge {
  if (yours === base) return { text: next, conflicts: 0 };
  const split = (text: string) => splitImports(text, language);
  const parts = [split(base), split(yours.endsWith('\n') ? yours : `${yours}\n`), split(next)] as const;
  const [baseBody, yoursBody, nextBody] = parts.map(({ body }) => new Document(body, language)) as [
    Document,
    Document,
    Document,
  ];

  const edits = separate(editsFor(baseBody, yoursBody, nextBody), yoursBody.text);
  const body = edits.reduceRight((text, edit) => {
    const theirs = nextBody.linesText(edit.newFirst, edit.newLimit);
    const marked = `<<<<<<< yours\n${text.slice(edit.start, edit.end)}=======\n${theirs}>>>>>>> template\n`;
    return text.slice(0, edit.start) + (edit.text ?? marked) + text.slice(edit.end);
  }, yoursBody.text);
  return {
    text: language ? withMergedImports(body, ...parts, language) : body,
    conflicts: edits.filter(({ text }) => text === undefined).length,
  };
}

/** Edits that overlap become one conflict over whole lines. */
function separate(edits: readonly Edit[], text: string): Edit[] {
  const result: Edit[] = [];
  for (let edit of edits) {
    for (let last = result.at(-1); last && edit.start < last.end; last = result.at(-1)) {
      const [start, end] = [Math.min(last.start, edit.start), Math.max(last.end, edit.end)];
      edit = {
        start: start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1,
        end: text.indexOf('\n', end - 1) + 1,
        newFirst: last.newFirst,
        newLimit: edit.newLimit,
      };
      result.pop();
    }
    result.push(edit);
  }
  return result;
}
