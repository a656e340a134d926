import type { JavaFile } from '../java/java-file.ts';
import { sees } from '../java/source.ts';
import type { GeneratorAdvice } from '../rule.ts';
import { holdersIn } from '../spring/holders.ts';

const DEFAULT_NAME = 'SpringContextHolder';

/** Points to a generated holder that the module sees and that has `feature`, or else to the command for one. */
export function holderAdvice(
  file: JavaFile,
  purpose: string,
  feature?: 'autowire' | 'properties',
): GeneratorAdvice {
  const holders = holdersIn(file.codebase).filter(({ source }) => sees(file.source, source));
  const isTaken = file.codebase.index.declaring(DEFAULT_NAME).some((source) => sees(file.source, source));
  const marker = feature && { autowire: 'autowireBean', properties: 'getProperty' }[feature];
  const ready = holders.find(({ generated, source }) => generated && source.text.includes(marker ?? ''));
  if (ready) return { purpose: `${purpose}, such as the project's ${ready.qualifiedName}`, arguments: null };
  const words = ['context-holder', isTaken && 'Beans', feature && `--with ${feature}`];
  return { purpose, arguments: words.filter(Boolean).join(' ') };
}

/** `a`, `a and b`, `a, b and c`; a long list ends in a count. */
export function listed(items: readonly string[], most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? '');
}
