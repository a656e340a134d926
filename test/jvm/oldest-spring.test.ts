import { expect, it } from 'vitest';
import { folderWith } from '../support/folders.ts';
import { generatorFor } from '../support/generating.ts';
import { mavenTest } from '../support/maven.ts';
import { addOptionCases, untested } from '../support/option-cases.ts';
import { DEFAULT_JDK } from '../support/platforms.ts';
import { pom } from '../support/pom.ts';

const spring = (name, scope = '') => `org.springframework:spring-${name}:5.0.0.RELEASE:${scope}`;

it('every generator and option works on Java 8 with Spring 5.0.0, JUnit 4.12 and no Mockito', async () => {
  const platform = { release: 8, jdk: DEFAULT_JDK };
  const dependencies = [
    ...[spring('context'), spring('web'), spring('test', 'test')],
    ...['javax.servlet:javax.servlet-api:4.0.1:provided', 'junit:junit:4.12:test'],
  ];
  const folder = folderWith({ 'pom.xml': pom(platform, { dependencies }) });
  const run = generatorFor(folder);
  await run('context-holder', 'com.acme.Beans', { with: 'all' });
  const classNames = await addOptionCases(run, folder);

  const results = await mavenTest(folder, platform);

  expect(results.failed).toEqual({});
  expect(untested(['Beans', ...classNames], results)).toEqual([]);
});
