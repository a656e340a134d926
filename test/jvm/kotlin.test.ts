import { describe, expect, it } from 'vitest';
import { KOTLIN_CASES } from '../support/kotlin-cases.ts';
import { read, writeFiles } from '../support/folders.ts';
import { kotlinFixtures, kotlinPom, ktlint } from '../support/kotlin.ts';
import { addOptionCases, untested } from '../support/option-cases.ts';
import { BOOT_4 } from '../support/platforms.ts';
import { sharedSuite } from '../support/shared-suite.ts';

async function addKotlinxWindows(run, folder) {
  const rows = read(folder, 'time-windows.tsv').trim().split('\n').slice(1);
  for (const setting of new Set(rows.map((row) => row.split('\t', 2).join(' ')))) {
    const [zone, size] = setting.split(' ');
    const name = `probe.kotlinx.${setting.replace(/[^a-z0-9]/gi, '')}`;
    await run('time-window', name, { zone, size, library: 'kotlinx-datetime' }, { tests: false });
  }
}

describe('Kotlin 2 on Spring Boot 4', () => {
  let classNames;
  const build = sharedSuite({
    language: 'kotlin',
    platform: BOOT_4,
    pom: kotlinPom(BOOT_4, { dependencies: ['org.jetbrains.kotlinx:kotlinx-datetime-jvm:0.8.0'] }),
    async addCases(run, folder) {
      classNames = await addOptionCases(run, folder);
      writeFiles(folder, { ...kotlinFixtures('main'), ...kotlinFixtures('test', 'test') });
      for (const [generator, name, options] of KOTLIN_CASES)
        await run(generator, `kotlincases.${name}`, options);
      await addKotlinxWindows(run, folder);
      const loading = { param: ['id:long'], constant: ['TEXT,bean=TextStore#load'] };
      await run('enum-strategy', 'cases.InJava', loading, { language: 'java' });
      await run('enum-strategy', 'cases.fun.in.Escaped', { ...loading, style: 'registry' });
    },
  });
  const passedIn = (probe) => build.results.passed.filter((name) => name.startsWith(probe));

  it('every option has a generated test that passes', () => {
    const names = [...classNames, ...KOTLIN_CASES.map(([, name]) => name), 'EscapedRegistry'];
    expect(untested(names, build.results)).toEqual([]);
  });

  it('a Java enum uses the Kotlin holder', () => {
    expect(build.results.passed).toContain('InJavaTest.textCallsItsBean');
  });

  it('Kotlin callers get delegates, nulls and defaults', () => {
    expect(passedIn('KotlinCallerTest.')).toHaveLength(3);
  });

  it('kotlinx-datetime passes all time-window cases, and parses', () => {
    expect(passedIn('KotlinxCasesTest.')).toHaveLength(528 + 2);
  });

  it('ktlint objects only to names that the cases chose', async () => {
    const violations = await ktlint(build.folder);
    const isChosenName = (line) =>
      /\/Loading\.kt.*enum-entry-name-case|\/(?:fun|in)\/.*package-name/.test(line);
    expect(violations.filter((line) => !isChosenName(line))).toEqual([]);
  });
});
