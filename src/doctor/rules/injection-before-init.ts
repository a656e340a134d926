import type { Node } from 'web-tree-sitter';
import { codeReached, unguardedReads } from '../java/calls.ts';
import type { Field } from '../java/declaration.ts';
import type { JavaType } from '../java/java-type.ts';
import { isAssigned, usesOfField } from '../java/variables.ts';
import type { Rule } from '../rule.ts';
import { CONFIGURABLE } from '../spring/annotations.ts';
import { isInjectedAnyway } from '../spring/hand-over.ts';
import { lateFieldsOf, namesWithInjection, unsetValueOf } from '../spring/injection.ts';

const PLACES: Readonly<Record<string, string>> = {
  constructor_declaration: 'the constructor',
  field_declaration: 'this field initialiser',
  block: 'this initialiser block',
};

const ANNOTATION = /@[\w.]+\([^)]*\)/g;
const PLAIN_INITIALISER =
  /^[^=]*=\s*(?:new [\w.<>]+\(\)|\d\w*|"[^"]*"|true|false|null);$|^(?:private |public )?static /;

export const injectionBeforeInit: Rule = {
  severity: 'error',
  summary: 'An injected field that is read while the object is still being constructed.',
  *check(file) {
    const suspects = namesWithInjection(file.codebase);
    if (!file.codebase.index.namesDeclaredIn(file.source).some((name) => suspects.has(name))) return;
    for (const type of file.types) {
      const construction = constructionCodeOf(type);
      const fields = construction.length > 0 ? lateFieldsOf(type) : [];
      if (fields.length === 0) continue;
      for (const node of construction) {
        for (const { field, node: read, via } of unguardedReads(type, { file, node }, fields)) {
          if (isSetEarlier(field, type, node) || isInjectedDuringConstruction(type)) continue;
          yield {
            node: read,
            message: `Spring injects ${field.name} only after construction, so it is still ${unsetValueOf(field)} when ${PLACES[node.type]} reads it${via ? ` through ${via}()` : ''}.`,
            fix: `Take ${field.name} as a constructor parameter, or move this code to a @PostConstruct method.`,
          };
        }
      }
    }
  },
};

/** Constructors, initialiser blocks, and the field initialisers that run any of the class's code. */
function constructionCodeOf(type: JavaType): Node[] {
  return type.members.filter((node) => {
    const kind = node.type;
    if (kind !== 'field_declaration') return kind in PLACES;
    const text = type.file.source.text.slice(node.startIndex, node.endIndex).replace(ANNOTATION, '');
    return text.includes('=') && !PLAIN_INITIALISER.test(text) && !type.declarationsAt(node)[0]?.isStatic;
  });
}

/** By code that has run before `code`: a superclass's construction, an initialiser, or a `this(…)` call. */
function isSetEarlier(field: Field, type: JavaType, code: Node): boolean {
  const isConstructor = (node: Node) => node.type === 'constructor_declaration';
  const delegates = isConstructor(code) && /\bthis\s*\(/.test(code.text);
  const runsEarlier = (node: Node) =>
    isConstructor(node) ? delegates : isConstructor(code) || node.startIndex < code.startIndex;
  return type.lineage().some((owner) =>
    constructionCodeOf(owner)
      .filter((node) => owner !== type || runsEarlier(node))
      .flatMap((node) => codeReached(type, { file: owner.file, node }))
      .some(({ file, node }) => usesOfField(field, file, node).some(isAssigned)),
  );
}

/** It autowires itself, or the weaver does; but a plain @Configurable acts after the constructor. */
function isInjectedDuringConstruction(type: JavaType): boolean {
  const configurable = type.lineage().flatMap((each) => each.annotation(CONFIGURABLE) ?? []);
  if (configurable.length === 0) return isInjectedAnyway(type);
  return configurable.some(({ node }) => /preConstruction\s*=\s*true/.test(node.text));
}
