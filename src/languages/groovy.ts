import { qualifierOf } from '../support/names.ts';
import { escapeText } from './escapes.ts';
import { java } from './java.ts';
import { type Language, words } from './language.ts';

const implicitPackages = ['java.lang', 'java.util', 'java.io', 'java.net', 'groovy.lang', 'groovy.util'];

/** Templates import such types all the same, so that a generated class cannot take one's name. */
function isImportedByDefault(line: string): boolean {
  const name = line.replace('import ', '');
  return (
    /^java\.math\.Big(?:Decimal|Integer)$/.test(name) ||
    (!name.includes(' ') && implicitPackages.includes(qualifierOf(name)))
  );
}

export const groovy: Language = {
  ...java,
  name: 'groovy',
  title: 'Groovy',
  reservedWords: new Set([...java.reservedWords, ...words('as def in threadsafe trait var')]),
  // A call goes to a variable of its name, so a parameter would also hide the generated handlerFor and messageFor.
  ownMembers: words(`
    MAX_VALUE MIN_VALUE getMetaClass getProperty handlerFor invokeMethod messageFor metaClass methodMissing
    propertyMissing setMetaClass setProperty`),
  builtInTypes: words('Binding Closure GString GroovyObject MetaClass Range Script Tuple'),
  implicitPackages,
  commentOrLiteral:
    /(?<comment>\/\/.*|\/\*[^]*?\*\/)|("""|''')(?:\\[^]|[^\\])*?\2|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g,
  stringLiteral: (text) => `'${escapeText(text, "'")}'`,
  importLine: (qualifiedName) => `import ${qualifiedName}`,
  groupImports: (lines) => java.groupImports(lines.filter((line) => !isImportedByDefault(line))),
};
