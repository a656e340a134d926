import { rmSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { read, writeFiles } from '../support/folders.ts';
import { generatorFor } from '../support/generating.ts';
import { grailsProject, RESOURCES } from '../support/grails-project.ts';
import { addGroovyCases, groovyFixtures } from '../support/groovy-cases.ts';
import { alsoFor, groovyPom, JUNIT_4, notTestedTwice } from '../support/groovy.ts';
import { mavenTest } from '../support/maven.ts';
import { BOOT_2 } from '../support/platforms.ts';
import { pom, starter } from '../support/pom.ts';

const GROOVY_3 = groovyPom(
  { groovy: '3.0.25', spock: '2.3-groovy-3.0' },
  [
    starter('web'),
    starter('test'),
    'org.grails:grails-core:6.2.3',
    'org.codehaus.groovy:groovy-xml:3.0.25',
    // Grails needs both namespaces, where Boot 2 alone would bring only javax.
    'jakarta.annotation:jakarta.annotation-api:2.1.1',
    'javax.annotation:javax.annotation-api:1.3.2',
  ],
  ['src/main/groovy', 'grails-app/init'],
);

/** Grails builds with Gradle, which these tests do not need. Maven gets the same sources and resources. */
function switchToMaven(folder) {
  rmSync(path.join(folder, 'build.gradle'));
  const build = '<resources><resource><directory>grails-app/conf</directory></resource></resources>';
  writeFiles(folder, {
    'pom.xml': pom(BOOT_2, { ...GROOVY_3, build }),
    'src/test/resources/logback-test.xml': '<configuration><root level="OFF"/></configuration>',
  });
}

describe('Grails 6 on Groovy 3, for Java 8', () => {
  let results, classNames;
  const passedIn = (prefix) => results.passed.filter((name) => name.startsWith(prefix));

  beforeAll(async () => {
    const folder = grailsProject({
      ...groovyFixtures('grails-conf', path.dirname(RESOURCES)),
      ...groovyFixtures('grails-main', 'src/main/groovy/shop'),
    });
    const run = generatorFor(folder);
    const withSpock = read(folder, 'build.gradle');
    for (const build of [
      withSpock.replace(/org.grails:\S+-testing-support/, 'junit:junit:4.13.2'),
      withSpock,
    ]) {
      writeFiles(folder, { 'build.gradle': build });
      await run('context-holder', undefined, { with: 'all' });
    }
    await run('context-holder', 'Beans', {}, { tests: false });
    await run('context-holder', 'in.shop.KeywordHolder', {}, { tests: false });

    switchToMaven(folder);
    const twice = alsoFor(JUNIT_4, generatorFor(folder, { language: 'groovy' }), folder, BOOT_2);
    classNames = [...(await addGroovyCases(twice, folder)), 'Windows', 'Plain'];
    await twice('time-window', 'Windows', { zone: 'Europe/Berlin' });
    await twice('context-holder', 'cases.Plain', { with: 'all', register: 'manual' });
    writeFiles(folder, groovyFixtures('grails-probes', 'src/test/groovy/shop'));
    results = await mavenTest(folder, BOOT_2, '-Dgrails.env=test');
  });

  it('no test fails', () => {
    expect(results.failed).toEqual({});
  });

  it("Spring's Groovy reader and Grails itself load the edited resources.groovy", () => {
    expect(passedIn('ResourcesSpec.')).toHaveLength(3);
  });

  it("the holder's specification and JUnit test cover the Grails accessors", () => {
    expect(results.passed).toContain('SpringContextHolderSpec.hands out what Grails registers');
    expect(results.passed).toContain('SpringContextHolderTest.handsOutWhatGrailsRegisters');
  });

  it('every generator has a specification and a JUnit 4 test that pass', () => {
    expect(notTestedTwice(classNames, results)).toEqual([]);
  });
});
