import type { SourceFile } from './source-files.ts';
import { searchableBytes } from './source-text.ts';

/** The bytes of many sources end to end, because one search through them all is far quicker than one each. */
export class SourceBytes {
  readonly #sources: readonly SourceFile[];
  readonly #bytes: Buffer;
  readonly #ends: readonly number[];

  constructor(sources: readonly SourceFile[]) {
    const contents = sources.map(({ file }) => searchableBytes(file));
    let end = 0;
    this.#sources = sources;
    this.#bytes = Buffer.concat(contents);
    this.#ends = contents.map(({ length }) => (end += length));
  }

  /** The sources that hold one of the ASCII keywords, in order, with a text that is exact in its ASCII. */
  holding(keywords: readonly string[]): { source: SourceFile; text: string }[] {
    const found = new Set<number>();
    for (const keyword of keywords) {
      let index = 0;
      for (
        let at = this.#bytes.indexOf(keyword);
        at >= 0;
        at = this.#bytes.indexOf(keyword, this.#ends[index])
      ) {
        while (this.#ends[index]! <= at) index++;
        found.add(index);
      }
    }
    return [...found]
      .sort((left, right) => left - right)
      .map((index) => ({
        source: this.#sources[index]!,
        text: this.#bytes.toString('latin1', this.#ends[index - 1] ?? 0, this.#ends[index]),
      }));
  }
}
