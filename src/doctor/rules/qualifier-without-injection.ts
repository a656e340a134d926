import { simpleNameOf } from '../../support/names.ts';
import { Field } from '../java/declaration.ts';
import type { Rule } from '../rule.ts';
import {
  INJECTION,
  LOMBOK_ALL_ARGUMENTS,
  LOMBOK_FIELD_DEFAULTS,
  LOMBOK_REQUIRED_ARGUMENTS,
  QUALIFIER,
} from '../spring/annotations.ts';
import { unsetValueOf } from '../spring/injection.ts';
import { isSetByOtherMeans } from '../spring/manual-wiring.ts';

/** Any other annotation may be one that injects, as `@MockitoBean` and `@DubboReference` do. */
const INERT_ANNOTATIONS = ['Lazy', 'Nullable', 'NonNull', 'Getter', 'Deprecated', 'SuppressWarnings'];

export const qualifierWithoutInjection: Rule = {
  severity: 'error',
  summary: '@Qualifier on a field that nothing injects.',
  *check(file) {
    for (const field of file.annotated(QUALIFIER)) {
      if (!(field instanceof Field) || field.is('final') || field.initialiser) continue;
      const qualifier = field.annotation(QUALIFIER)!;
      const others = field.annotations.filter((each) => each !== qualifier);
      if (!others.every(({ name }) => INERT_ANNOTATIONS.includes(simpleNameOf(name)))) continue;
      if (field.has(INJECTION) || isSetByLombok(field) || isSetByOtherMeans(field)) continue;
      yield {
        node: qualifier.node,
        through: field.nameNode,
        message: `@${qualifier.name} only chooses among beans and injects nothing, so ${field.name} stays ${unsetValueOf(field)}.`,
        fix: 'Add @Autowired to the field, or move it and its qualifier to a constructor parameter.',
      };
    }
  },
};

function isSetByLombok({ owner, annotations }: Field): boolean {
  const isRequired =
    owner.has(LOMBOK_FIELD_DEFAULTS) || annotations.some(({ name }) => name.endsWith('NonNull'));
  return (
    owner.has(LOMBOK_ALL_ARGUMENTS) ||
    (isRequired && owner.has(LOMBOK_REQUIRED_ARGUMENTS)) ||
    owner.annotations.some(({ node }) => node.text.includes('onMethod'))
  );
}
