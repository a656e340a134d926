import { readFileSync } from 'node:fs';
import type { Parser } from 'web-tree-sitter';
import { once } from '../support/collections.ts';
import { assetPath } from '../support/installation.ts';

/** The grammar that Prettier's Java plugin ships, so that one copy serves reading and formatting. */
export const javaParser = once(() => loadParser('prettier-plugin-java/dist/tree-sitter-java_orchard.wasm'));

async function loadParser(grammar: string): Promise<Parser> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  return new Parser().setLanguage(await Language.load(readFileSync(assetPath(grammar))));
}
