import { allTypes } from '../sources/name-lookup.ts';
import { readOutline } from '../sources/read-outline.ts';
import type { Build, Module, ProjectType } from './facts.ts';
import { sourceFilesOf, stemOf, type SourceFile } from './source-files.ts';
import { searchableText, sourceText } from './source-text.ts';

type TextFilter = (text: string, source: SourceFile) => boolean;

/** Finds main types by searching the text first, so that only a few files are parsed. */
export class TypeIndex {
  readonly #texts = new Map<SourceFile, string>();
  readonly #types = new Map<SourceFile, ProjectType[]>();

  /** The sources whose text passes the filter. Only ASCII can be searched for. */
  files(module: Module, filter: TextFilter): SourceFile[] {
    return sourceFilesOf(module, 'main').filter((source) => {
      const text = this.#texts.get(source) ?? searchableText(source.file);
      this.#texts.set(source, text);
      return filter(text, source);
    });
  }

  async typesIn(module: Module, sourceFile: SourceFile): Promise<ProjectType[]> {
    const known = this.#types.get(sourceFile);
    if (known) return known;
    const { file, language } = sourceFile;
    const source = await readOutline(sourceText(file), language);
    const types = allTypes(source).map((type) => ({ ...type, file, language, module, source }));
    this.#types.set(sourceFile, types);
    return types;
  }

  /** Every type of the files whose text passes the filter. */
  async search(modules: readonly Module[], filter: TextFilter): Promise<ProjectType[]> {
    const found: ProjectType[] = [];
    for (const module of modules) {
      for (const source of this.files(module, filter)) found.push(...(await this.typesIn(module, source)));
    }
    return found;
  }

  /** By simple, nested or qualified name. */
  async find(name: string, modules: readonly Module[]): Promise<ProjectType[]> {
    const segments = name.split('.');
    const simpleName = segments.at(-1)!;
    const isAscii = (text: string) => /^[\w$]+$/.test(text);
    const spelling = isAscii(simpleName)
      ? `${simpleName.replaceAll('$', '\\$')}\\b`
      : '[\\w$]*[\\u0080-\\uffff]';
    const declaration = new RegExp(`(?:class|interface|enum|record|object|trait)\\s+\`?${spelling}`);
    const declares: TextFilter = (text, source) =>
      stemOf(source) === simpleName ||
      (segments.filter(isAscii).every((segment) => text.includes(segment)) && declaration.test(text));

    const types = await this.search(modules, declares);
    const exact = types.filter(({ qualifiedName }) => segments.length > 1 && qualifiedName === name);
    if (exact.length > 0) return exact;
    return types.filter(({ qualifiedName }) => `.${qualifiedName}`.endsWith(`.${name}`));
  }
}

const indexes = new WeakMap<Build, TypeIndex>();

export function typeIndexOf(build: Build): TypeIndex {
  const index = indexes.get(build) ?? new TypeIndex();
  indexes.set(build, index);
  return index;
}
