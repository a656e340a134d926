import { COMMENT } from './syntax.ts';

const DOTTED_NAME = '[A-Za-z_]\\w*(?:\\.[A-Za-z_]\\w*)*';
const IMPORT = `import (?:static )?${DOTTED_NAME}(?:\\.\\*)?;`;
const IMPORT_BLOCK = new RegExp(
  `^((?:\\s|${COMMENT})*package ${DOTTED_NAME};\\s+)${IMPORT}(?:\\s*${IMPORT})*`,
);
// A pattern with repeated groups takes stack for each round, so it gets a bounded input.
const MAX_HEADER_LENGTH = 20_000;

/**
 * Turns the well-formed imports after the package line into one comment of the same length, so that every
 * position stays. They are dense in tokens, and the doctor reads them from the text.
 */
export function withImportsAsComment(text: string): string {
  const match = IMPORT_BLOCK.exec(text.slice(0, MAX_HEADER_LENGTH));
  if (!match) return text;
  const start = match[1]!.length;
  const end = match[0].length;
  return `${text.slice(0, start)}/*${text.slice(start + 2, end - 2)}*/${text.slice(end)}`;
}
