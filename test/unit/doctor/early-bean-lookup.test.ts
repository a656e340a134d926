import { describe } from 'vitest';
import { PASTED_HOLDER, testRule } from './support.ts';

const RULE = 'early-bean-lookup';
const shared = { Beans: PASTED_HOLDER };
const processor = (code) => `class Sample implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {\n${code}\n} }`;

describe('reports', () =>
  testRule(
    RULE,
    {
      'a static field and a static block': `class Sample { »static final Repo A = Beans.getBean(Repo.class);
        »static { b = Beans.getBean(Repo.class); } }`,
      "an enum's argument, field and constructor": `enum Sample { »A(Beans.getBean(Repo.class));
        »final Repo b = Beans.getBean(Repo.class);
        »Sample(Repo a) { c = Beans.getBean(Repo.class); } }`,
      'a constant of an interface': 'interface Sample { »Repo A = Beans.getBean(Repo.class); }',
      'a static import':
        'import static com.acme.Beans.getBean; class Sample { »static Repo a = getBean(Repo.class); }',
      "Hutool's holder":
        'import cn.hutool.extra.spring.SpringUtil; class Sample { »static Repo a = SpringUtil.getBean(Repo.class); }',
      'a post-processor': processor('»factory.getBean(Repo.class);'),
      'a post-processor written as a lambda': `class Sample { @Bean static BeanFactoryPostProcessor early() {
        »return factory -> factory.getBeansOfType(Repo.class); } }`,
    },
    { shared },
  ));

describe('is silent on', () =>
  testRule(
    RULE,
    {
      'a lookup in a method, a lambda or an instance field': `class Sample { static Supplier<Repo> a = () -> Beans.getBean(Repo.class);
        Repo b = Beans.getBean(Repo.class); static Repo c() { return Beans.getBean(Repo.class); } }
        enum Kind { A { void run() { Beans.getBean(Repo.class); } } }`,
      'lazy and proxy':
        'class Sample { static Supplier<Repo> a = Beans.lazy(Repo.class); static Api b = Beans.proxy(Api.class); }',
      'a class that is no holder': 'class Sample { static Object a = Introspection.getBean(Repo.class); }',
      'definitions, the environment and later calls in a post-processor': processor(
        'factory.getBeanDefinition("a"); factory.getBean(Environment.class); later(() -> factory.getBean(Repo.class));',
      ),
    },
    { shared },
  ));
