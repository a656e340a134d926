import { codeOnly } from '../languages/code-text.ts';
import type { Language } from '../languages/language.ts';

/** A configured header as a comment. Text that is already a comment is kept as it is. */
export function headerComment(header: string, language: Language): string {
  const text = header
    .replace(/[^\P{Cc}\t\r\n]/gu, ' ')
    .trim()
    .replace(/\\(?=u)/g, '\\ ');
  if (/^\/[/*]/.test(text) && codeOnly(text, language).trim() === '') return text;
  // A space breaks up whatever would end the comment or, in Kotlin, open another.
  const lines = text.replace(/\*(?=\/)|\/(?=\*)/g, '$& ').split(/\r\n?|\n/);
  return ['/*', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}
