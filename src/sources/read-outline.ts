import type { LanguageName } from '../languages/language-name.ts';
import { withLf } from '../support/text-file.ts';
import { javaOutlineOf } from './java/source.ts';
import type { SourceOutline } from './outline.ts';
import { javaParser } from './tree-sitter.ts';

const READERS: Readonly<Record<LanguageName, (text: string) => Promise<SourceOutline>>> = {
  java: readJava,
  kotlin: async (text) => (await import('./kotlin/source.ts')).kotlinOutlineOf(text),
  groovy: async (text) => (await import('./groovy/source.ts')).groovyOutlineOf(text),
};

/** What a source file declares. A file with syntax errors gives whatever can still be recognised. */
export async function readOutline(text: string, language: LanguageName): Promise<SourceOutline> {
  return READERS[language](withLf(text));
}

async function readJava(text: string): Promise<SourceOutline> {
  const tree = (await javaParser()).parse(text);
  if (!tree) throw new Error('The Java parser has no grammar.');
  try {
    return javaOutlineOf(tree.rootNode);
  } finally {
    tree.delete();
  }
}
