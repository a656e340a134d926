import { describe, expect, test } from 'vitest';
import { application, java, projectOf, utf16 } from './fixtures.ts';

const classes = (...names) => Object.assign({}, ...names.map((name) => java(name)));
const baseOf = async (files) => (await projectOf(files)).basePackage();
const exceptionsOf = async (files) => (await (await projectOf(files)).exceptionPackage()).value;

describe('the base package', () => {
  test.each([
    '@SpringBootApplication',
    '@org.springframework.boot.SpringBootConfiguration',
    '@EnableAutoConfiguration @ComponentScan',
  ])('is that of the class with %s', async (annotations) => {
    expect(
      await baseOf({ ...classes('com.acme.Other'), ...application('com.acme.shop.Shop', annotations) }),
    ).toEqual({
      value: 'com.acme.shop',
      source: 'src/main/java/com/acme/shop/Shop.java',
    });
  });

  test.each(['@EnableAutoConfiguration', '// @SpringBootApplication', '@Doc("@SpringBootApplication")'])(
    'is not that of a class with %s',
    async (annotations) => {
      const files = { ...classes('com.acme.Other'), ...application('com.acme.shop.Shop', annotations) };
      expect((await baseOf(files)).value).toBe('com.acme');
    },
  );

  test('is read from a UTF-16 Kotlin file whose folder does not spell it', async () => {
    const text = '/* package old */\npackage `in`.acme.shop\n\n@SpringBootApplication\nclass Shop\n';
    expect((await baseOf({ 'src/main/kotlin/Shop.kt': utf16(text) })).value).toBe('in.acme.shop');
  });

  test.each([
    [['com.acme.shop.web.A', 'com.acme.shop.data.B'], 'com.acme.shop'],
    [['shop.web.A', 'shop.data.B'], 'shop'],
    [['com.acme.web.A', 'com.acme.data.B', 'org.apache.ibatis.Patched'], 'com.acme'],
    [['io.github.zed.A', 'io.github.amy.B'], 'io.github.amy'],
    [
      ['org.acme.extras.A', ...Array.from({ length: 9 }, (_, n) => `org.acme.samples.shop.p${n}.B`)],
      'org.acme.samples.shop',
    ],
  ])('of %j is %s', async (names, expected) => {
    expect((await baseOf(classes(...names))).value).toBe(expected);
  });
});

describe('the exception package', () => {
  test.each([
    [
      ['a.b.exception.user.AException', 'a.b.exception.user.BException', 'a.b.exception.CException'],
      'a.b.exception',
    ],
    [['a.b.order.AException', 'a.b.order.BException', 'a.b.errors.CException'], 'a.b.errors'],
    [['a.b.x.AException', 'a.b.y.BException', 'a.b.y.CException'], 'a.b.y'],
    [['a.b.exceptions.Handler'], 'a.b.exceptions'],
    [['a.b.web.GlobalExceptionHandler'], null],
  ])('of %j is %s', async (names, expected) => {
    expect(await exceptionsOf(classes(...names))).toBe(expected);
  });

  test('an annotation is no exception', async () => {
    expect(await exceptionsOf(java('a.b.annotation.CacheException', 'public @interface $ {}'))).toBeNull();
  });
});
