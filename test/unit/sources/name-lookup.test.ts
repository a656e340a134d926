import { expect, it } from 'vitest';
import { allTypes, qualifiedCandidates } from '../../../src/sources/name-lookup.ts';
import { readOutline } from '../../../src/sources/read-outline.ts';

const JAVA = 'package p; import a.Single; import w.*; class A { class B { class C {} } } class D {}';

it('lists nested types after the outer ones', async () => {
  const names = allTypes(await readOutline(JAVA, 'java')).map((type) => type.qualifiedName);
  expect(names).toEqual(['p.A', 'p.D', 'p.A.B', 'p.A.B.C']);
});

it.each([
  ['java', JAVA, 'B.C', ['p.A.B.C']],
  ['java', JAVA, 'Single.Inner', ['a.Single.Inner']],
  ['java', JAVA, 'Other', ['p.Other', 'w.Other', 'java.lang.Other']],
  ['java', JAVA, 'q.Single', ['q.Single']],
  ['java', '', 'Other', ['Other', 'java.lang.Other']],
  ['kotlin', 'package p\nimport a.B as C', 'C', ['a.B']],
  ['kotlin', 'package p\nimport a.B as C', 'B', ['p.B', 'java.lang.B']],
  ['groovy', 'package p', 'BigDecimal', ['p.BigDecimal', 'java.math.BigDecimal']],
  ['groovy', 'package p', 'List', expect.arrayContaining(['p.List', 'java.util.List'])],
])('in %s source %j, looks up %s', async (language, text, name, candidates) => {
  expect(qualifiedCandidates(name, await readOutline(text, language))).toEqual(candidates);
});
