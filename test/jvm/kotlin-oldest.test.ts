import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { KOTLIN_CASES } from '../support/kotlin-cases.ts';
import { folderWith, read } from '../support/folders.ts';
import { generatorFor } from '../support/generating.ts';
import { kotlinFixtures, kotlinPom } from '../support/kotlin.ts';
import { mavenTest } from '../support/maven.ts';
import { untested } from '../support/option-cases.ts';
import { BOOT_3 } from '../support/platforms.ts';
import { pom, starter } from '../support/pom.ts';
import { javaSources } from '../support/shared-suite.ts';
import { APPLICATION, MAIN } from '../support/spring-project.ts';

const dependencies = [
  starter('web'),
  'org.jetbrains.kotlinx:kotlinx-datetime-jvm:0.6.2',
  'junit:junit::test',
  'org.mockito:mockito-core::test',
  'org.springframework:spring-test::test',
];

// Wrapping does not depend on the compiler, so of the long-named cases only the holder and the windows run here.
const CASES = KOTLIN_CASES.filter(([generator, name]) => name.length < 40 || /holder|window/.test(generator));

describe('Kotlin 1.9 on Spring Boot 3, with JUnit 4 and kotlinx-datetime 0.6', () => {
  let folder, results;

  beforeAll(async () => {
    folder = folderWith({
      'pom.xml': pom(BOOT_3, kotlinPom(BOOT_3, { dependencies })),
      [`${MAIN}/ShopApplication.java`]: APPLICATION,
      ...javaSources(path.join(import.meta.dirname, '../fixtures/java-cases'), 'main'),
      ...kotlinFixtures('main'),
      ...kotlinFixtures('foreign'),
    });
    const run = generatorFor(folder, { language: 'kotlin' });
    await run('enum-strategy', 'OnForeignHolder', {
      param: ['item:Item'],
      constant: ['NOW,bean=Warehouse#reserve'],
    });
    await run('context-holder', 'JavaHolder', {}, { language: 'java' });
    for (const [generator, name, options] of CASES) await run(generator, `kotlincases.${name}`, options);
    results = await mavenTest(folder, BOOT_3);
  });

  it('compiles without warnings, and every generated test passes', () => {
    expect(results.failed).toEqual({});
    expect(untested(['OnForeignHolder', ...CASES.map(([, name]) => name)], results)).toEqual([]);
  });

  it('a Kotlin enum uses a Java holder', () => {
    expect(read(folder, 'src/main/kotlin/kotlincases/Reserving.kt')).toContain(
      'JavaHolder.getBean(Warehouse::class.java)',
    );
    expect(results.passed).toContain('ReservingTest.NOW calls its bean');
  });
});
