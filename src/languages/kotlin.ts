import { compareText } from '../support/collections.ts';
import { escapeText } from './escapes.ts';
import { canonicalKotlinType, KOTLIN_BUILT_IN_TYPES, spellKotlinType } from './kotlin-types.ts';
import { type Language, words } from './language.ts';

const reservedWords = words(`
  _ as break class continue do else false for fun if in interface is null object package return super this throw
  true try typealias typeof val var when while`);

const OPERATORS = words(`
  compareTo contains div get getValue invoke iterator minus plus provideDelegate rangeTo rem set setValue times`);

const spellName = (name: string) =>
  name
    .split('.')
    .map((segment) => (reservedWords.has(segment) ? `\`${segment}\`` : segment))
    .join('.');

/** ktlint's order: everything else, then java, javax and kotlin, then aliases. */
const importRank = (line: string) =>
  line.includes(' as ')
    ? 4
    : ['java.', 'javax.', 'kotlin.'].findIndex((root) => line.startsWith(`import ${root}`));

export const kotlin: Language = {
  name: 'kotlin',
  title: 'Kotlin',
  reservedWords,
  builtInTypes: KOTLIN_BUILT_IN_TYPES,
  implicitPackages: ['java.lang', 'kotlin'],
  commentOrLiteral:
    /(?<comment>\/\/.*|\/\*(?:\/\*[^]*?\*\/|[^])*?\*\/)|"""[^]*?"""+|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<!\w)`[^`\n]* [^`\n]*`/g,
  spellPackage: spellName,
  stringLiteral: (text) => `"${escapeText(text, '"$')}"`,
  canonicalType: canonicalKotlinType,
  spellType: (type, nameOf) => spellKotlinType(type, (name) => spellName(nameOf(name))),
  importLine: (qualifiedName) => `import ${spellName(qualifiedName)}`,
  groupImports: (lines) => [
    lines.toSorted(
      (left, right) =>
        importRank(left) - importRank(right) ||
        compareText(left.replaceAll('`', ''), right.replaceAll('`', '')),
    ),
  ],
  isUsedImplicitly: (simpleName) => OPERATORS.has(simpleName),
};
