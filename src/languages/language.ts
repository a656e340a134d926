import type { TypeUse } from './type-shape.ts';
import type { LanguageName } from './language-name.ts';

/** What differs between target languages, apart from their templates. */
export interface Language {
  readonly name: LanguageName;
  readonly title: string;
  /** Words that cannot name a field, a parameter, a method or a constant. */
  readonly reservedWords: ReadonlySet<string>;
  /** Names of members and constants that the compiler adds, or that would change how calls are dispatched. */
  readonly ownMembers?: ReadonlySet<string>;
  /** Simple names that need no import, beyond those of `java.lang`. */
  readonly builtInTypes: ReadonlySet<string>;
  /** Packages whose types need no import. */
  readonly implicitPackages: readonly string[];
  /** Finds a comment (group `comment`) or a string or character literal. */
  readonly commentOrLiteral: RegExp;
  /** The package as source code spells it, or null when this language cannot spell it. */
  spellPackage(packageName: string): string | null;
  /** A literal, quotes included, whose value is exactly `text`. */
  stringLiteral(text: string): string;
  /** Turns this language's own names, such as Kotlin's `Int`, into Java's. Type arguments are left alone. */
  canonicalType(type: TypeUse): TypeUse;
  /** Spells a canonical type; `nameOf` imports a qualified name and returns what to write for it. */
  spellType(type: TypeUse, nameOf: (qualifiedName: string) => string): string;
  importLine(qualifiedName: string): string;
  /** Orders import lines into groups that a blank line separates. */
  groupImports(lines: readonly string[]): string[][];
  /** Whether an import can be in use without its name appearing in the code. */
  isUsedImplicitly(simpleName: string): boolean;
}

export function words(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}
