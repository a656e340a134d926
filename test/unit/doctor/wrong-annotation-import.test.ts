import { describe, expect, test } from 'vitest';
import { findingsOf, testRule } from './support.ts';

const RULE = 'wrong-annotation-import';

describe('reports', () =>
  testRule(RULE, {
    "Guice's Inject in a bean":
      'import com.google.inject.Inject; @Service class Sample { »@Inject Repo repo; }',
    'a foreign Service that asks for injection':
      'import org.jvnet.hk2.annotations.Service; »@Service class Sample { @Autowired Repo repo; }',
    'a foreign Component that a bean asks for': {
      Sample:
        'import org.osgi.service.component.annotations.Component; »@Component class Sample implements Api {}',
      User: '@Service class User { User(Api api) {} }',
    },
    "the project's own Service that does not carry Spring's": {
      Service: '@interface Service {}',
      Sample: '»@Service class Sample { @Autowired Repo repo; }',
    },
  }));

describe('is silent on', () =>
  testRule(RULE, {
    "Guice's Inject outside beans": 'import com.google.inject.Inject; class Sample { @Inject Repo repo; }',
    'a lone constructor':
      'import com.google.inject.Inject; @Service class Sample { @Inject Sample(Repo repo) {} }',
    'a field that is autowired as well':
      'import com.google.inject.Inject; @Service class Sample { @Inject @Autowired Repo repo; }',
    "Dubbo's Service, which makes a bean":
      'import org.apache.dubbo.config.annotation.Service; @Service class Sample { @Autowired Repo repo; }',
    "a component that is only the other container's":
      'import org.osgi.service.component.annotations.Component; @Component class Sample {}',
    'a class that a @Bean method makes': {
      Sample: 'import org.jvnet.hk2.annotations.Service; @Service class Sample { @Autowired Repo repo; }',
      Config: 'class Config { @Bean Sample sample() { return new Sample(); } }',
    },
    "the project's own Service that carries Spring's": {
      Service: '@Component @interface Service {}',
      Sample: '@Service class Sample { @Autowired Repo repo; }',
    },
  }));

test.each([
  ['2.7.18', ['jakarta.annotation.Resource']],
  ['3.0.8', ['javax.inject.Named', 'javax.annotation.Resource']],
  ['3.0.9', ['javax.inject.Named']],
  ['3.1.1', ['javax.inject.Named', 'javax.annotation.Resource']],
  ['3.1.10', ['javax.inject.Named']],
  ['3.5.16', []],
  [
    '4.0.0',
    [
      'javax.inject.Named',
      'javax.inject.Inject',
      'javax.annotation.Resource',
      'javax.annotation.PostConstruct',
    ],
  ],
])('Spring Boot %s ignores %j', async (boot, ignored) => {
  const source = `@javax.inject.Named class Sample { @javax.inject.Inject Repo a; @javax.annotation.Resource Repo b;
    @jakarta.annotation.Resource Repo c; @javax.annotation.PostConstruct void start() {} }`;
  const findings = await findingsOf(RULE, source, { boot, release: 17 });
  expect(findings.map(({ message }) => /does not read (\S+),/.exec(message)[1])).toEqual(ignored);
});
