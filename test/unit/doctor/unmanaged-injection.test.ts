import { describe, expect, test } from 'vitest';
import { findingsOf, testRule } from './support.ts';

const RULE = 'unmanaged-injection';
const LISTENER = `class Injector { @Autowired AutowireCapableBeanFactory factory;
  @PostLoad @PrePersist void inject(Object entity) { factory.autowireBean(entity); } }`;

describe('reports', () =>
  testRule(RULE, {
    "an enum and a constant's body": `enum Sample { A {
      »@Autowired Repo inner;
      };
      »@Resource Repo outer; }`,
    'an entity': '@Entity class Sample { »@Transient @Autowired Repo repo; }',
    'an entity that has not got the listener': {
      Injector: LISTENER,
      Sample: '@Entity class Sample { »@Autowired Repo repo; }',
    },
    'an entity whose listener injects nothing': `class Audit { @PrePersist void stamp(Object entity) {} }
      @Entity @EntityListeners(Audit.class) class Sample { »@Autowired Repo repo; }`,
    'an eager singleton': 'class Sample { static final Sample ONE = new Sample(); »@Autowired Repo repo; }',
    'a lazy singleton': `class Sample { private static Sample one; »@Autowired Repo repo;
      static Sample get() { if (one == null) one = new Sample(); return one; } }`,
    'a singleton in a nested class': `class Sample { »@Autowired Repo repo;
      private static class Lazy { static final Sample ONE = new Sample(); } }`,
  }));

describe('is silent on', () =>
  testRule(RULE, {
    'a component nested in an enum':
      'enum Sample { A; @Component static class Filler { @Autowired Repo repo; } }',
    'constants that are autowired in a loop': {
      Sample: 'enum Sample { A; @Autowired Repo repo; }',
      Filler: 'class Filler { void fill() { for (var each : Sample.values()) factory.autowireBean(each); } }',
    },
    'constants that are filled through a setter': {
      Sample: 'enum Sample { A; @Autowired Repo repo; void setRepo(Repo given) { repo = given; } }',
      Filler: 'class Filler { void fill(Repo repo) { Sample.A.setRepo(repo); } }',
    },
    '@Configurable': '@Entity @Configurable class Sample { @Autowired Repo repo; }',
    'an entity with the listener': {
      Injector: LISTENER,
      Sample:
        '@Entity @EntityListeners({Other.class, Injector.class}) class Sample { @Autowired Repo repo; }',
    },
    'the listener on a mapped superclass': {
      Injector: LISTENER,
      Base: '@MappedSuperclass @EntityListeners(Injector.class) class Base { @Autowired Repo first; }',
      Sample: '@Entity class Sample extends Base { @Autowired Repo second; }',
    },
    'a default listener': {
      Injector: LISTENER,
      Sample: '@Entity class Sample { @Autowired Repo repo; }',
      'src/main/resources/META-INF/orm.xml':
        '<entity-mappings><entity-listener class="com.acme.Injector"/></entity-mappings>',
    },
    'a singleton that a @Bean method returns': {
      Sample: 'class Sample { static final Sample ONE = new Sample(); @Autowired Repo repo; }',
      Config: '@Configuration class Config { @Bean Object sample() { return Sample.ONE; } }',
    },
    'a singleton that XML declares': {
      Sample: 'class Sample { static final Sample ONE = new Sample(); @Autowired Repo repo; }',
      'src/main/resources/beans.xml': '<beans><bean class="com.acme.Sample" factory-method="get"/></beans>',
    },
    'a singleton that injects itself': `class Sample { static final Sample ONE = new Sample(); @Autowired Repo repo;
      Sample() { SpringBeanAutowiringSupport.processInjectionBasedOnCurrentContext(this); } }`,
  }));

test('points an entity to the listener', async () => {
  const [finding] = await findingsOf(RULE, '@Entity class Sample { @Autowired Repo repo; }');
  expect(finding.message).toBe(
    'JPA creates Sample objects, not Spring, so @Autowired is ignored and repo stays null.',
  );
  expect(finding.command).toBe('beansmith generate entity-injection');
});
