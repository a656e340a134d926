import { describe, expect, it } from 'vitest';
import { folderWith, read, writeFiles } from '../support/folders.ts';
import { generatorFor } from '../support/generating.ts';
import { mavenTest } from '../support/maven.ts';
import { BOOT_3, DEFAULT_JDK } from '../support/platforms.ts';
import { pom } from '../support/pom.ts';
import { APPLICATION, bootProject, MAIN } from '../support/spring-project.ts';

const XML_CONTEXT = `<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd"
       default-lazy-init="true">
  <bean id="list" class="java.util.ArrayList"/>
  <beans profile="other"><bean class="java.util.HashMap"/></beans>
</beans>
`;

/** Each start must register exactly the named holders. No test support is generated, so nothing else can. */
function probe(junit, starts, holders) {
  const tests = Object.entries(starts).map(
    ([name, [start, expected]]) => `
      @${junit}.Test public void ${name}() {
        try (org.springframework.context.ConfigurableApplicationContext context = ${start}) {
          ${holders.map((holder) => `check(${expected.includes(holder)} == (${holder}.isReady() && ${holder}.getApplicationContext() == context), "${holder}");`).join('\n')}
        }
      }`,
  );
  return {
    'src/test/java/RegistrationTest.java': `public class RegistrationTest {
      static org.springframework.boot.builder.SpringApplicationBuilder boot() {
        return new org.springframework.boot.builder.SpringApplicationBuilder(com.acme.ShopApplication.class)
          .web(org.springframework.boot.WebApplicationType.NONE);
      }
      static void check(boolean holds, String holder) { if (!holds) throw new AssertionError(holder); }
      ${tests.join('\n')}
    }`,
  };
}

describe('each way to register the holder, by starting Spring', () => {
  it('scan, auto-config, xml and manual on Boot 3', async () => {
    const folder = bootProject({ 'src/main/resources/beans.xml': XML_CONTEXT }, BOOT_3);
    const imported = APPLICATION.replace(
      'public',
      '@org.springframework.context.annotation.ImportResource("classpath:beans.xml") public',
    );
    writeFiles(folder, { [`${MAIN}/ShopApplication.java`]: imported });
    const run = generatorFor(folder, { tests: false });
    await run('context-holder', 'Scanned');
    await run('context-holder', 'com.acme.namesake.Scanned');
    await run('context-holder', 'outside.Auto');
    await run('context-holder', 'outside.Xml', { register: 'xml' });
    await run('context-holder', 'outside.Manual', { register: 'manual' });
    const stray = await run('context-holder', 'outside.Stray', { register: 'scan' });
    const byDefault = ['com.acme.Scanned', 'com.acme.namesake.Scanned', 'outside.Auto', 'outside.Xml'];
    const starts = {
      starts: ['boot().run()', byDefault],
      fromMain: ['boot().initializers(outside.Manual::initialize).run()', [...byDefault, 'outside.Manual']],
      xmlAlone: [
        'new org.springframework.context.support.ClassPathXmlApplicationContext("beans.xml")',
        ['outside.Xml'],
      ],
    };
    writeFiles(
      folder,
      probe('org.junit.jupiter.api', starts, [...byDefault, 'outside.Manual', 'outside.Stray']),
    );

    const results = await mavenTest(folder, BOOT_3);

    expect(results.failed).toEqual({});
    expect(results.passed).toHaveLength(3);
    expect(stray.notes.join()).toContain('does not scan outside');
  });

  it('auto-config through an existing spring.factories on Boot 2.0', async () => {
    const platform = { boot: '2.0.0.RELEASE', release: 8, jdk: DEFAULT_JDK };
    const factories = 'src/main/resources/META-INF/spring.factories';
    const folder = folderWith({
      'pom.xml': pom(platform, {
        dependencies: ['org.springframework.boot:spring-boot-starter', 'junit:junit::test'],
        properties: '<argLine>--add-opens java.base/java.lang=ALL-UNNAMED</argLine>',
      }),
      [`${MAIN}/ShopApplication.java`]: APPLICATION,
    });
    const run = generatorFor(folder, { tests: false });
    await run('context-holder', 'outside.First');
    await run('context-holder', 'outside.Second');
    const holders = ['outside.First', 'outside.Second'];
    writeFiles(folder, probe('org.junit', { starts: ['boot().run()', holders] }, holders));

    expect(await mavenTest(folder, platform)).toEqual({ passed: ['RegistrationTest.starts'], failed: {} });
    expect(read(folder, factories)).toBe(
      'org.springframework.boot.autoconfigure.EnableAutoConfiguration=\\\noutside.First,\\\noutside.Second\n',
    );
  });
});
