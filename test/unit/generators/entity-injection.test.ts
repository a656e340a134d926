import { expect, it } from 'vitest';
import { read } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { starter } from '../../support/pom.ts';
import { bootProject, MAIN } from '../../support/spring-project.ts';

const withJpa = (boot) => bootProject({}, { boot, release: 17 }, { dependencies: [starter('data-jpa')] });
const run = (folder, more = {}) => generatorFor(folder, more)('entity-injection');

it.each([
  ['2.7.18', 'javax', 'http://xmlns.jcp.org/'],
  ['3.5.16', 'jakarta', 'https://jakarta.ee/'],
])('on Boot %s it uses %s, and says how to attach the listener', async (boot, namespace, schema) => {
  const folder = withJpa(boot);
  const [note] = (await run(folder)).notes;

  expect(read(folder, `${MAIN}/EntityInjectionListener.java`)).toContain(
    `import ${namespace}.persistence.PostLoad;`,
  );
  expect(note).toContain('@EntityListeners(EntityInjectionListener.class)');
  expect(note).toContain('<entity-listener class="com.acme.EntityInjectionListener"/>');
  expect(note).toContain(schema);
});

it('refuses a project without JPA, naming the dependency', async () => {
  expect((await failureOf(run(bootProject()))).message).toContain('spring-boot-starter-data-jpa');
});

it('refuses a Spring that cannot create listeners', async () => {
  expect((await failureOf(run(withJpa('2.0.9.RELEASE')))).message).toMatch(
    /needs Spring 5\.1.*--with autowire/,
  );
});

it('refuses Groovy', async () => {
  const failure = await failureOf(run(withJpa('3.5.16'), { language: 'groovy' }));
  expect(failure.message).toContain('has no Groovy templates');
});
