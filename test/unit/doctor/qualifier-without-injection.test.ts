import { describe } from 'vitest';
import { testRule } from './support.ts';

const RULE = 'qualifier-without-injection';

describe('reports', () =>
  testRule(RULE, {
    'a lone qualifier': '@Service class Sample { »@Qualifier("main") private Repo repo; }',
    "the project's own qualifier":
      '@Qualifier @interface Main {} @Service class Sample { »@Main @Lazy Repo repo; }',
    "a field that Lombok's constructor leaves out":
      '@Service @RequiredArgsConstructor class Sample { »@Qualifier("a") Repo repo; }',
  }));

describe('is silent on', () =>
  testRule(RULE, {
    'injected fields':
      'class Sample { @Autowired @Qualifier("a") Repo a; @Qualifier("b") @Resource Repo b; }',
    'an annotation that carries both':
      '@Qualifier @Autowired @interface Main {} class Sample { @Main Repo repo; }',
    "Lombok's constructors": `@RequiredArgsConstructor class Sample { @Qualifier("a") final Repo a; @Qualifier("b") @NonNull Repo b; }
      @AllArgsConstructor class Other { @Qualifier("a") Repo a; }`,
    'a field that a constructor sets':
      'class Sample { @Qualifier("a") Repo a; Sample(Repo a) { this.a = a; } }',
    'a mock': 'class Sample { @MockitoBean @Qualifier("a") Repo a; }',
    'parameters, methods and records':
      'record Sample(@Qualifier("a") Repo a) { @Bean @Qualifier("b") Repo b(@Qualifier("c") Db c) { return a; } }',
  }));
