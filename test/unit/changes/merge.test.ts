import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isSameCode, merge } from '../../../src/changes/merge/merge.ts';
import { java } from '../../../src/languages/java.ts';

const BASE = `package a;

import java.util.List;
import java.util.Map;

/** Keeps the orders that failed, so that they can be sent again later. */
public class Retries {

    // Newest first, because callers want the latest one.
    private final Map<String, List<String>> calls = load("first part, " + "second part");

    @Override
    public String toString() {
        if (calls.isEmpty()) {
            return "none";
        } else {
            return describe(calls, 10);
        }
    }

    public int size() {
        return calls.size();
    }
}
`;

/** Tabs, braces on their own lines, rewrapped comments and strings, and another import order. */
const REFORMATTED = `package a;

import java.util.Map;

import java.util.List;

/**
 * Keeps the orders that failed, so that they
 * can be sent again later.
 */
public class Retries
{
\t// Newest first, because callers
\t// want the latest one.
\tprivate final Map<String, List<String>> calls =
\t\t\tload("first part, second part");

\t@Override public String toString()
\t{
\t\tif (calls.isEmpty())
\t\t{
\t\t\treturn "none";
\t\t}
\t\telse
\t\t{
\t\t\treturn describe(
\t\t\t\tcalls,
\t\t\t\t10);
\t\t}
\t}

\tpublic int size() { return calls.size(); }

}
`;

const addMethod = (text, name) =>
  text.replace(/\}\n$/, `\n    public void ${name}() {\n        run("${name}");\n    }\n}\n`);
const addImport = (text, name) => text.replace('import java.util.Map;\n', `$&import java.util.${name};\n`);

function cleanMerge(yours, next) {
  const { text, conflicts } = merge(BASE, yours, next, java);
  expect(conflicts).toBe(0);
  return text;
}

describe('merge', () => {
  it('keeps both of two changes on neighbouring lines', () => {
    const yours = (text) => text.replace('calls.isEmpty()', 'calls == null');
    const next = (text) => text.replace('"none"', '"empty"');
    expect(cleanMerge(yours(BASE), next(BASE))).toBe(yours(next(BASE)));
  });

  it('keeps a method that each side added at the end', () => {
    expect(cleanMerge(addMethod(BASE, 'mine'), addMethod(BASE, 'theirs'))).toBe(
      addMethod(addMethod(BASE, 'mine'), 'theirs'),
    );
  });

  it('is not misled by a method added just before the one that the template changed', () => {
    const yours = (text) =>
      text.replace('    public int size', '    public int first() {\n        return 1;\n    }\n\n$&');
    const next = (text) => text.replace('int size()', 'long size()');
    expect(cleanMerge(yours(BASE), next(BASE))).toBe(next(yours(BASE)));
  });

  it("leaves the user's annotation on its own method", () => {
    const yours = (text) => text.replace('    public int size', '    @Deprecated\n$&');
    const next = BASE.replace('    public int size', '    void added() {}\n\n$&');
    expect(cleanMerge(yours(BASE), next)).toBe(yours(next));
  });

  it('makes a change only once when the user has made it already', () => {
    const next = addMethod(BASE.replace('10', '20'), 'same');
    expect(cleanMerge(next, next)).toBe(next);
  });

  it('merges imports as a set', () => {
    const yours = addImport(BASE, 'Set').replace('int size', 'Set<Object> size');
    const next = addImport(BASE, 'Queue')
      .replace('import java.util.List;\n', '')
      .replace('List<String>', 'Queue<String>');
    expect(cleanMerge(yours, next).match(/^import.*/gm)).toEqual(
      ['Map', 'Queue', 'Set'].map((name) => `import java.util.${name};`),
    );
  });

  it("keeps an import that the template dropped and the user's code needs", () => {
    const yours = BASE.replace('int size', 'List<Object> size');
    const next = BASE.replace('import java.util.List;\n', '').replace('List<String>', 'String');
    expect(cleanMerge(yours, next)).toContain('import java.util.List;');
  });

  it.each([
    ['the same line', (text) => text.replace('10', '11'), (text) => text.replace('10', '20')],
    [
      'a line with a comment added',
      (text) => text.replace('10);', '10); // why'),
      (text) => text.replace('10', '20'),
    ],
    [
      'spaces in a string',
      (text) => text.replace('"none"', '" none"'),
      (text) => text.replace('"none"', 'null'),
    ],
    [
      'a deleted method',
      (text) => text.replace(/ {4}public int size[^}]*\}\n/, ''),
      (text) => text.replace('calls.size()', '0'),
    ],
    [
      'two bodies of one method',
      (text) => addMethod(text, 'x'),
      (text) => addMethod(text, 'x').replace('run(', 'walk('),
    ],
  ])('reports a conflict over %s', (_, yours, next) => {
    expect(merge(BASE, yours(BASE), next(BASE), java).conflicts).toBe(1);
  });

  it('marks a conflict with both versions', () => {
    expect(merge(BASE, BASE.replace('10', '11'), BASE.replace('10', '20'), java).text).toContain(
      '<<<<<<< yours\n            return describe(calls, 11);\n=======\n            return describe(calls, 20);\n>>>>>>> template\n',
    );
  });

  it('does not split a line that the user edited', () => {
    const yours = REFORMATTED.replace('toString()', 'toString() // mine');
    const { text, conflicts } = merge(
      BASE,
      yours,
      BASE.replace('@Override', '@Override\n    @Deprecated'),
      java,
    );
    expect([conflicts, text]).toEqual([
      1,
      expect.stringContaining('\t@Override public String toString() // mine\n'),
    ]);
  });

  it('counts reformatting as no edit', () => {
    expect(isSameCode(BASE, REFORMATTED, java)).toBe(true);
    expect(isSameCode(BASE, REFORMATTED.replace('"none"', '"no ne"'), java)).toBe(false);
    expect(isSameCode(BASE, REFORMATTED.replace('latest', 'oldest'), java)).toBe(false);
  });
});

describe('merge, for any edits', () => {
  const settings = { seed: 4, numRuns: 400 };
  const LINES = BASE.split('\n');
  const edits = fc.array(
    fc.record({
      line: fc.integer({ min: 6, max: LINES.length - 3 }),
      kind: fc.constantFrom('insert', 'block', 'append', 'change', 'delete'),
    }),
    { maxLength: 4 },
  );

  /** Gives the edited text, and the lines that are this author's own. */
  function edit(lines, changes, author) {
    const edited = [...lines];
    for (const [index, { line, kind }] of changes.entries()) {
      const word = `${author}${index}`;
      if (kind === 'insert') edited.splice(line, 0, `        call(${word});`);
      else if (kind === 'block')
        edited.splice(line, 0, `        if (${word}) {`, `            return ${word};`, '        }');
      else if (kind === 'delete') edited.splice(line, 1);
      else if (kind === 'append') edited[line] = `${edited[line] ?? ''} /* ${word} */`;
      else edited[line] = (edited[line] ?? '').replace(/\w+(?=\W*$)/, word);
    }
    return { text: edited.join('\n'), own: edited.filter((line) => line.includes(author)) };
  }

  it("never drops a user's line, and without a conflict loses none of the template's words", () => {
    let clean = 0;
    const check = (layout, mine, theirs) => {
      const [yours, next] = [edit(layout.split('\n'), mine, 'mine'), edit(LINES, theirs, 'theirs')];
      const { text, conflicts } = merge(BASE, yours.text, next.text, java);
      for (const line of yours.own) expect(text.split('\n')).toContain(line);
      expect(text.includes('<<<<<<<')).toBe(conflicts > 0);
      for (const word of next.text.match(/theirs\d/g) ?? []) expect(text).toContain(word);
      if (conflicts === 0) clean++;
    };
    fc.assert(fc.property(fc.constantFrom(BASE, REFORMATTED), edits, edits, check), settings);
    // A merge that always gave up would pass the rest.
    expect(clean).toBeGreaterThan(settings.numRuns / 2);
  });

  it('brings any template change into a file that was only reformatted', () => {
    const check = (theirs) => {
      const next = edit(LINES, theirs, 'theirs').text;
      expect(isSameCode(cleanMerge(REFORMATTED, next), next, java)).toBe(true);
    };
    fc.assert(fc.property(edits, check), settings);
  });
});
