import { Parser } from 'yargs/helpers';

/** An entry of a generator's `examples`, as the arguments of `generate`. */
export function parseExample(example) {
  const configuration = { 'camel-case-expansion': false, 'parse-numbers': false };
  const { _: words, language = 'java', ...options } = Parser(example, { configuration });
  return { name: words[0], language, options };
}
