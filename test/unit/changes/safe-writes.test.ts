import { lstatSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, read, snapshot, writeFiles } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { pom } from '../../support/pom.ts';
import { bootProject, MAIN, TEST } from '../../support/spring-project.ts';

const CLASS = `${MAIN}/LateException.java`;
const actions = ({ files }) => files.map(({ action }) => action);

async function refusal(folder, more = {}) {
  const before = snapshot(folder);
  const error = await failureOf(generatorFor(folder)('exception', 'Late', {}, more));
  expect(snapshot(folder)).toEqual(before);
  return error;
}

describe('existing files', () => {
  it('are unchanged on a second run, whatever their line ends', async () => {
    const folder = bootProject();
    const run = generatorFor(folder);
    await run('context-holder');
    const holder = `${MAIN}/SpringContextHolder.java`;
    writeFiles(folder, { [holder]: read(folder, holder).replaceAll('\n', '\r\n') });
    const before = snapshot(folder);
    expect(actions(await run('context-holder'))).toEqual(Array(4).fill('unchanged'));
    expect(snapshot(folder)).toEqual(before);
  });

  it('with other content stop the whole run, a dry run too', async () => {
    const folder = bootProject({ [`${TEST}/LateExceptionTest.java`]: 'mine' });
    for (const dryRun of [false, true]) {
      const error = await refusal(folder, { dryRun });
      expect([error.code, ...actions(error.result)]).toEqual(['conflict', 'create', 'conflict']);
    }
  });

  it('are overwritten by force', async () => {
    const folder = bootProject({ [CLASS]: 'mine' });
    expect(actions(await generatorFor(folder)('exception', 'Late', {}, { force: true }))).toEqual([
      'update',
      'create',
    ]);
    expect(read(folder, CLASS)).toContain('class LateException');
  });

  it.each([
    'src/main/kotlin/com/acme/LateException.kt',
    'src/main/groovy/com/acme/LateException.groovy',
    'src/main/java/com/acme/LateException.kt',
    'src/main/java/com/acme/LATEException.java',
    'src/main/java/com/Acme/LateException.java',
  ])('such as %s are a conflict that force does not settle', async (namesake) => {
    const error = await refusal(bootProject({ [namesake]: 'class LateException' }), {
      force: true,
      language: 'java',
    });
    expect(error.code).toBe('conflict');
    expect(error.message).toContain(`would clash with ${namesake}`);
  });
});

describe('the bounds of the project', () => {
  it('hold against a linked folder', async () => {
    const [folder, outside] = [bootProject(), folderWith()];
    symlinkSync(outside, path.join(folder, 'src/test'));
    expect((await refusal(folder)).code).toBe('unsafe-path');
    expect(snapshot(outside)).toEqual({});
  });

  it.each(['there.java', 'missing.java'])('hold against a link to %s outside', async (name) => {
    const [folder, outside] = [bootProject(), folderWith({ 'there.java': 'theirs' })];
    symlinkSync(path.join(outside, name), path.join(folder, CLASS));
    expect((await refusal(folder, { force: true })).code).toBe('unsafe-path');
    expect(snapshot(outside)).toEqual({ 'there.java': 'theirs' });
  });

  it('hold against a source folder that climbs out', async () => {
    const build = '<sourceDirectory>../elsewhere</sourceDirectory>';
    const outer = folderWith({ 'app/pom.xml': pom({ release: 17 }, { build }) });
    expect((await refusal(path.join(outer, 'app'), { package: 'a' })).code).toBe('unsafe-path');
    expect(Object.keys(snapshot(outer))).toEqual(['app', 'app/pom.xml']);
  });

  it('allow a link within the project, and keep it a link', async () => {
    const folder = bootProject({ 'real/Late.java': 'old' });
    symlinkSync(path.join(folder, 'real/Late.java'), path.join(folder, CLASS));
    await generatorFor(folder)('exception', 'Late', {}, { force: true });
    expect(lstatSync(path.join(folder, CLASS)).isSymbolicLink()).toBe(true);
    expect(read(folder, 'real/Late.java')).toContain('class LateException');
  });

  it('allow a project that is reached through a link, with spaces and Chinese in its path', async () => {
    const folder = bootProject();
    const link = path.join(folderWith(), '我的 project');
    symlinkSync(folder, link);
    expect((await generatorFor(link)('exception', 'Late')).files[0].path).toBe(CLASS);
  });
});

it('a file where a folder is needed, or the reverse, fails with nothing written', async () => {
  expect((await refusal(bootProject({ 'src/test': 'a file' }))).code).toBe('write-failed');
  const folder = bootProject();
  mkdirSync(path.join(folder, CLASS));
  expect((await refusal(folder, { force: true })).message).toContain('not a regular file');
});
