import { describe, expect, test } from 'vitest';
import { findingsOf, testRule } from './support.ts';

const RULE = 'injection-before-init';
const bean = (members) => `@Component class Sample { @Autowired Repo repo;\n${members}\n}`;

describe('reports', () =>
  testRule(RULE, {
    'a constructor': bean('»Sample() { this.repo.load(); repo.load(); }'),
    'a field initialiser': bean('»final Cache cache = new Cache(repo);'),
    'an initialiser block': bean('»{ repo.load(); }'),
    'a method reference, which is bound at once': bean('»Runnable load = repo::load;'),
    'a method that the constructor calls': bean(
      '»Sample() { start(); }\nvoid start() { more(); } void more() { repo.load(); }',
    ),
    'a forEach, which runs at once': bean('»Sample() { names.forEach(name -> repo.load(name)); }'),
    'double braces': bean('»Map<String, Repo> all = new HashMap<>() {{ put("a", repo); }};'),
    'a read after a local of that name has left its scope': bean(
      'Sample() { { int repo = 1; }\n»repo.load(); }',
    ),
    'this.field beside a parameter of that name': bean('»Sample(String repo) { this.repo.load(repo); }'),
    'an inherited field': {
      Base: 'abstract class Base { @Autowired protected Repo repo; }',
      Sample: '@Component class Sample extends Base { »Sample() { repo.load(); } }',
    },
    'a field that an injected setter fills':
      'class Sample { Repo repo; @Autowired void setRepo(Repo r) { repo = r; }\n»int size = repo.size(); }',
  }));

describe('is silent on', () =>
  testRule(RULE, {
    'a lambda': bean(
      'Runnable load = () -> repo.load(); Sample() { pool.submit(() -> { start(); }); } void start() { repo.load(); }',
    ),
    'an anonymous class': bean('Runnable load = new Runnable() { public void run() { repo.load(); } };'),
    'a reference to its own method': bean('Runnable later = this::load; void load() { repo.load(); }'),
    'a parameter or local that shadows the field': bean(`Sample(Repo repo) { repo.load(); }
      Sample(List<Repo> all) { for (Repo repo : all) repo.load(); all.forEach(repo -> repo.load()); }
      Sample(Object any) { if (any instanceof Repo repo) repo.load(); }`),
    "a method and another object's field of that name": bean(
      'Sample(Other other) { other.repo.load(); other.repo(); }',
    ),
    'a field that is assigned first': bean(
      'Sample(Repo given) { repo = given; repo.load(); } Sample() { this(null); repo.load(); }',
    ),
    'a null check': bean('Sample() { if (repo != null) repo.load(); }'),
    '@PostConstruct': bean('@PostConstruct void start() { repo.load(); }'),
    'a class that injects itself': bean('Sample() { factory.autowireBean(this); repo.load(); }'),
    'injection before construction':
      '@Configurable(preConstruction = true) class Sample { @Autowired Repo repo; int size = repo.size(); }',
  }));

test('says how the constructor reaches the field', async () => {
  const [finding] = await findingsOf(RULE, bean('Sample() { start(); } void start() { repo.load(); }'));
  expect(finding.message).toBe(
    'Spring injects repo only after construction, so it is still null when the constructor reads it through start().',
  );
});
