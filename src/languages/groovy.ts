import { escapeText } from './escapes.ts';
import { java } from './java.ts';
import { type Language, words } from './language.ts';

export const groovy: Language = {
  ...java,
  name: 'groovy',
  title: 'Groovy',
  reservedWords: new Set([...java.reservedWords, ...words('as def in threadsafe trait var')]),
  builtInTypes: words('Binding Closure GString GroovyObject MetaClass Range Script Tuple'),
  implicitPackages: ['java.lang', 'java.util', 'java.io', 'java.net', 'groovy.lang', 'groovy.util'],
  commentOrLiteral:
    /(?<comment>\/\/.*|\/\*[^]*?\*\/)|("""|''')(?:\\[^]|[^\\])*?\2|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g,
  stringLiteral: (text) => `'${escapeText(text, "'")}'`,
  importLine: (qualifiedName) => `import ${qualifiedName}`,
};
