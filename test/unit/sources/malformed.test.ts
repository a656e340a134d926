import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LANGUAGE_NAMES } from '../../../src/languages/language-name.ts';
import { readOutline } from '../../../src/sources/read-outline.ts';

const FRAGMENTS =
  `class enum interface object record trait companion constructor fun val def static import A b get
  by where extends @ ( ) { } [ ] < > , ; : :: = -> . ... ? * " """ ' $ \${ / /* */ \\ \` +`.split(/\s+/);

const soup = fc
  .array(fc.constantFrom(...FRAGMENTS, '\n'), { size: 'medium' })
  .map((parts) => parts.join(' '));
const context = fc.constantFrom('', 'class A {', 'enum A {', 'class A(', '@A(');

it.each(LANGUAGE_NAMES)('outlines any jumble of %s tokens', async (language) => {
  const outlines = fc.asyncProperty(context, soup, async (start, text) => {
    expect((await readOutline(start + text, language)).language).toBe(language);
  });
  await fc.assert(outlines, { numRuns: 1000 });
});
