import { win32 } from 'node:path';
import { expect, it } from 'vitest';
import { shellWord } from '../../../src/cli/command-line.ts';
import { isContainedRelativePath, isInside, portablePath } from '../../../src/support/paths.ts';
import { lineEndOf } from '../../../src/support/text-file.ts';

const ROOT = String.raw`C:\work\my shop`;

it.each([
  [String.raw`C:\work\my shop\src\main\A.java`, 'src/main/A.java'],
  [String.raw`c:\WORK\my shop/api/pom.xml`, 'api/pom.xml'],
  [`${ROOT}\\`, '.'],
])('%s is shown and recorded as %s', (file, shown) => {
  expect(portablePath(ROOT, file, win32)).toBe(shown);
});

it.each([
  [String.raw`c:\Work\My Shop\src`, true],
  [String.raw`C:\work\my shop\..data\A.java`, true],
  [String.raw`C:\work\my shop\..\other`, false],
  [String.raw`C:\work\my shop 2\src`, false],
  [String.raw`D:\work\my shop\src`, false],
  [String.raw`\\server\share\my shop`, false],
])('%s is inside the project: %s', (file, inside) => {
  expect(isInside(ROOT, file, win32)).toBe(inside);
});

it.each([
  String.raw`..\a`,
  String.raw`a\..\..\b`,
  'C:a',
  'C:/a',
  String.raw`\a`,
  '//server/a',
  'a.java:stream',
])('a record may not hold the path %s', (stored) => expect(isContainedRelativePath(stored)).toBe(false));

it('an edited file keeps the line end that most of it has', () => {
  expect(['a\r\nb\r\nc\n', 'a\nb\nc\r\n', 'a'].map(lineEndOf)).toEqual(['\r\n', '\n', '\n']);
});

it("the printed command is quoted for the platform's shell", () => {
  expect(['id:long', 'a,b', 'say "hi"'].map((word) => shellWord(word, 'win32'))).toEqual([
    'id:long',
    '"a,b"',
    '"say ""hi"""',
  ]);
  expect(['a,b', "it's", 'a\nb'].map((word) => shellWord(word, 'linux'))).toEqual([
    'a,b',
    String.raw`'it'\''s'`,
    String.raw`$'a\nb'`,
  ]);
});
