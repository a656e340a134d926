import { expect, it } from 'vitest';
import { folderWith, read } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { APPLICATION, bootProject, MAIN } from '../../support/spring-project.ts';

const ASPECTS = 'org.springframework:spring-aspects';
const withAspects = (boot = '3.5.16') => bootProject({}, { boot, release: 17 }, { dependencies: [ASPECTS] });
const run = (folder, more = {}) => generatorFor(folder, more)('configurable');
const wovenIn = (folder) =>
  read(folder, 'src/main/resources/META-INF/aop.xml').match(/(?<=<include within=")[^"]+/g);

it('weaves the base package, and prints the lines for Maven', async () => {
  const folder = withAspects();
  const { notes } = await run(folder, { package: 'com.acme.config' });

  expect(wovenIn(folder)).toEqual(['com.acme..*']);
  expect(notes).toEqual([expect.stringMatching(/<argLine>"-javaagent:[^]*copy-dependencies/)]);
});

it('weaves its own package too where that lies outside, and warns of the scan', async () => {
  const folder = withAspects();
  const { notes } = await run(folder, { package: 'com.acmetools' });

  expect(wovenIn(folder)).toEqual(['com.acme..*', 'com.acmetools..*']);
  expect(notes[1]).toContain('@Import WeavingConfiguration');
});

it.each([
  ['build.gradle', 'tasks.withType(Test)'],
  ['build.gradle.kts', 'tasks.withType<Test>()'],
])('prints the lines for %s', async (file, line) => {
  const folder = folderWith({
    [file]: `plugins { id("java") }\ndependencies { implementation("${ASPECTS}:6.2.19")\nimplementation("org.springframework:spring-context:6.2.19") }`,
    [`${MAIN}/ShopApplication.java`]: APPLICATION,
  });
  expect((await run(folder)).notes[0]).toContain(line);
});

it('opens the Kotlin class where Spring has to subclass it', async () => {
  const folder = withAspects('2.1.18.RELEASE');
  const { files } = await run(folder, { language: 'kotlin' });
  const { path } = files.find((file) => file.path.endsWith('WeavingConfiguration.kt'));
  expect(read(folder, path)).toContain('open class WeavingConfiguration');
});

it('refuses a project without the aspects, naming the dependency', async () => {
  expect((await failureOf(run(bootProject()))).message).toContain(`Add the dependency ${ASPECTS}`);
});
