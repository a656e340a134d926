/** Imports nothing, so the configuration schema can use it without loading the doctor. */
export const RULE_NAMES = [
  'static-injection',
  'unmanaged-injection',
  'new-on-bean',
  'injection-before-init',
  'qualifier-without-injection',
  'wrong-annotation-import',
  'unproxied-method',
  'outside-component-scan',
  'early-bean-lookup',
  'fragile-holder',
  'swallowed-exception',
] as const;

export type RuleName = (typeof RULE_NAMES)[number];
