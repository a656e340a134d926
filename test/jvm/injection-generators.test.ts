import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { java } from '../../src/languages/java.ts';
import * as cases from '../fixtures/injection/cases.ts';
import { writeFiles } from '../support/folders.ts';
import { generatorFor } from '../support/generating.ts';
import { kotlinPom, ktlint } from '../support/kotlin.ts';
import { maven, mavenTest, testResults } from '../support/maven.ts';
import { BOOT_2, BOOT_3, BOOT_4 } from '../support/platforms.ts';
import { pom, starter } from '../support/pom.ts';
import { bootProject } from '../support/spring-project.ts';

const FIXTURES = path.join(import.meta.dirname, '../fixtures/injection');
const PACKAGES = { java: 'com.acme.inj', kotlin: 'com.acme.ink' };
const dependencies = [starter('data-jpa'), starter('validation'), 'com.h2database:h2'];

/** A fixture folder's sources as files of one source set, with each placeholder replaced. */
function sources(name, sourceSet, replacements = {}) {
  const root = path.join(FIXTURES, name);
  const files = readdirSync(root, { recursive: true }).filter((file) => /\.(?:java|kt)$/.test(file));
  const fill = (text) =>
    Object.entries(replacements).reduce((filled, [key, value]) => filled.split(key).join(value), text);
  return Object.fromEntries(
    files.map((file) => [`src/${sourceSet}/${file}`, fill(readFileSync(path.join(root, file), 'utf8'))]),
  );
}

/** The indented blocks of a note, which are what a user pastes. */
const blocksOf = ({ notes }) => notes[0].match(/(?:^ {4}.*(?:\n|$))+/gm);

async function generateAll(folder, languages) {
  const each = async (generator, examples) => {
    for (const language of languages) {
      const run = generatorFor(folder, { language, package: PACKAGES[language] });
      for (const [name, options] of Object.entries(examples)) await run(generator, name, options);
    }
  };
  // These two come first, while the pasted holder is the only one.
  await each('static-bridge', {
    LegacyDrafts: { bean: 'Store<Invoice>', qualifier: 'drafts' },
    LegacyBooks: { bean: 'Ledger' },
  });
  await generatorFor(folder, { language: languages.at(-1), package: 'com.acme' })('context-holder');
  await each('static-bridge', cases.BRIDGES);
  await each('validator', cases.VALIDATORS);
  if (!languages.includes('kotlin')) return;
  await each('static-bridge', cases.KOTLIN_BEAN_BRIDGES);
  await each('validator', cases.NEWER_VALIDATORS);
}

/** Generates everything, and then does to the project exactly what the notes say. */
async function createProject(platform, languages) {
  const hasKotlin = languages.includes('kotlin');
  const namespace = { 'jakarta.': platform === BOOT_2 ? 'javax.' : 'jakarta.' };
  const pomOptions = (options) => (hasKotlin ? kotlinPom(platform, options) : options);
  const files = {
    ...sources('main', 'main', namespace),
    ...sources('foreign', 'main'),
    ...(hasKotlin && { ...sources('records', 'main'), ...sources('kotlin', 'main') }),
    'src/test/resources/logback-test.xml': '<configuration><root level="OFF"/></configuration>',
    'patterns.tsv': cases.PATTERNS_TSV,
  };
  const folder = bootProject(files, platform, pomOptions({ dependencies }));
  await generateAll(folder, languages);

  const run = generatorFor(folder, { package: 'com.acme' });
  const forOne = await run('entity-injection', undefined, {}, { language: 'java' });
  const forAll = await run('entity-injection', 'DefaultListener', {}, { language: languages.at(-1) });
  // Both languages' configurations have one simple name, so the second needs a bean name of its own.
  let weaving;
  for (const language of languages)
    weaving = await run('configurable', undefined, {}, { language, package: PACKAGES[language] });

  const [properties, plugins] = blocksOf(weaving);
  const container = `org.springframework.orm.${platform === BOOT_4 ? 'jpa.hibernate' : 'hibernate5'}.SpringBeanContainer`;
  writeFiles(folder, {
    'pom.xml': pom(
      platform,
      pomOptions({ dependencies: [starter('test'), ...dependencies], properties, plugins }),
    ),
    'src/main/resources/META-INF/orm.xml': blocksOf(forAll)[1].trim(),
    ...sources('probes', 'test', {
      ...namespace,
      PACKAGES: languages.map((language) => `"${PACKAGES[language]}"`).join(),
      MESSAGE: java.stringLiteral(cases.MESSAGE),
      BEAN_CONTAINER_LINE: blocksOf(forOne)[2].replace('SpringBeanContainer', container),
    }),
  });
  return folder;
}

describe.each([
  [BOOT_2.boot, BOOT_2, ['java']],
  [BOOT_3.boot, BOOT_3, ['java', 'kotlin']],
  [BOOT_4.boot, BOOT_4, ['java', 'kotlin']],
])('on Spring Boot %s', (_, platform, languages) => {
  let folder, results;
  const passedIn = (test) => results.passed.filter((name) => name.startsWith(`${test}.`));

  beforeAll(async () => {
    folder = await createProject(platform, languages);
    results = await mavenTest(folder, platform);
  });

  it('compiles without warnings, and no test fails', () => {
    expect(results.failed).toEqual({});
  });

  it('the application runs with bridges, entity listeners, the weaver and a constraint', () => {
    expect(passedIn('ApplicationTest')).toHaveLength(6 + 4 * languages.length);
  });

  it('Java rejects the same patterns as the generator', () => {
    expect(passedIn('PatternTest')).toHaveLength(1);
  });

  it('every generated test ran', () => {
    const classNames = [
      ...Object.keys(cases.BRIDGES),
      ...Object.keys(cases.VALIDATORS).map((name) => `${name}Validator`),
      ...['EntityInjectionListener', 'DefaultListener', 'WeavingConfiguration'],
    ];
    expect(classNames.filter((name) => passedIn(`${name}Test`).length === 0)).toEqual([]);
  });

  if (platform === BOOT_3) {
    it('without the agent, the generated test says what to do', async () => {
      rmSync(path.join(folder, 'target/surefire-reports'), { recursive: true });
      const flags = ['-DargLine=', '-Dtest=WeavingConfigurationTest', '-Dmaven.test.failure.ignore'];
      await maven(folder, platform, 'surefire:test', ...flags);

      const advice = expect.stringMatching(/Weaving is off.*-javaagent:/);
      expect(Object.values(testResults(folder).failed)).toEqual([advice, advice]);
    });
  }

  if (platform === BOOT_4) {
    it('the Kotlin passes ktlint', async () => {
      expect((await ktlint(folder)).filter((finding) => !finding.includes('Catalog.kt'))).toEqual([]);
    });
  }
});
