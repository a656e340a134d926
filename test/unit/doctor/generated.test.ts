import { expect, test } from 'vitest';
import { diagnose } from '../../../src/doctor/diagnose.ts';
import { generate } from '../../../src/index.ts';
import { writeFiles } from '../../support/folders.ts';
import { starter } from '../../support/pom.ts';
import { bootProject } from '../../support/spring-project.ts';
import { javaFiles } from './support.ts';

const CLIENT = javaFiles({
  OrderClient: '@Service public class OrderClient { public boolean resend(String id) { return true; } }',
});
const STRATEGY = {
  method: 'push',
  param: ['id:String'],
  returns: 'boolean',
  constant: ['ORDER,code=1,bean=OrderClient#resend', 'OTHER,code=2'],
};

test.each([
  ['2.7.18', 8],
  ['3.5.16', 17],
  ['4.2.0', 25],
])('finds nothing in what beansmith generates for Spring Boot %s', async (boot, release) => {
  const dependencies = [...['data-jpa', 'validation'].map(starter), 'org.springframework:spring-aspects'];
  const project = bootProject(CLIENT, { boot, release }, { dependencies });
  await generate({ project, generator: 'context-holder', options: { with: 'all' } });
  await generate({
    project,
    generator: 'exception',
    name: 'OrderNotFound',
    options: { field: ['id:long'], status: '404' },
  });
  await generate({ project, generator: 'enum-strategy', name: 'Retry', options: STRATEGY });
  await generate({
    project,
    generator: 'enum-strategy',
    name: 'Push',
    options: { ...STRATEGY, style: 'registry' },
  });
  await generate({ project, generator: 'time-window' });
  await generate({ project, generator: 'static-bridge', name: 'Orders', options: { bean: 'OrderClient' } });
  await generate({ project, generator: 'entity-injection' });
  await generate({ project, generator: 'configurable' });
  await generate({ project, generator: 'validator', name: 'AccountNumber', options: { lengths: '8,10' } });
  writeFiles(
    project,
    javaFiles({
      Order:
        '@Entity @EntityListeners(EntityInjectionListener.class) class Order { @Autowired OrderClient client; }',
      User: `class User { static final Supplier<OrderClient> CLIENT = SpringContextHolder.lazy(OrderClient.class);
        static final Api API = SpringContextHolder.proxy(Api.class); @Autowired OrderClient client;
        void run() { client.resend(""); } static void go() { SpringContextHolder.autowire(new User()).run(); } }`,
    }),
  );
  const { findings, skipped, summary } = await diagnose({ folder: project });
  expect([findings, skipped]).toEqual([[], []]);
  expect(summary.javaFiles).toBeGreaterThan(15);
});

test.each(['auto-config', 'xml', 'manual'])(
  'finds nothing in a holder outside the scan with --register %s',
  async (register) => {
    const project = bootProject(
      javaFiles({
        Config: '@Configuration @ImportResource("classpath:beans.xml") class Config {}',
        'src/main/resources/beans.xml':
          '<beans xmlns="http://www.springframework.org/schema/beans">\n</beans>\n',
      }),
    );
    await generate({ project, generator: 'context-holder', package: 'org.shared', options: { register } });
    expect((await diagnose({ folder: project })).findings).toEqual([]);
  },
);

test('reports a generated holder that relies on a scan which does not reach it', async () => {
  const project = bootProject();
  await generate({
    project,
    generator: 'context-holder',
    package: 'org.shared',
    options: { register: 'scan' },
  });
  const { findings } = await diagnose({ folder: project });
  expect(findings.map(({ rule }) => rule)).toEqual(['outside-component-scan']);
});
