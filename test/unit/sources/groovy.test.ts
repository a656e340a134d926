import { describe, expect, it } from 'vitest';
import { readOutline } from '../../../src/sources/read-outline.ts';
import { describeType, typeReader } from './outline-text.ts';

const read = typeReader('groovy');

describe('a Groovy outline', () => {
  it("has the header and the types, but none of a script's statements", async () => {
    const source = await readOutline(
      `#!/usr/bin/env groovy
      package a.b
      import static c.D.*
      import e.F as G
      beans = { holder(Holder) }
      println String.class
      trait First implements B {}
      @PackageScope @interface Second { String value() default 'x' }
      record Third(int x) {}`,
      'groovy',
    );
    expect(source.packageName).toBe('a.b');
    expect(source.imports).toEqual([
      { name: 'c.D', wildcard: true, static: true, alias: null },
      { name: 'e.F', wildcard: false, static: false, alias: 'G' },
    ]);
    expect(source.types.map(describeType)).toMatchObject([
      { header: 'public abstract interface First implements B' },
      { header: 'package abstract annotation Second', methods: ['public abstract String value()'] },
      { header: 'public final record Third', constructors: ['public implicit Third(int x)'] },
    ]);
  });

  it('gives properties accessors, and fields none', async () => {
    const type = await read(`class A {
      def service
      final boolean on
      static constraints = { name blank: false }
      private Map<String, int[]> a = new HashMap<String, int[]>(), b
      @PackageScope static final String C = 'c'
      def getService() { service }
    }`);
    expect(type).toMatchObject({
      constructors: ['public implicit A()'],
      fields: [
        'private service',
        'private final boolean on',
        'private static constraints',
        'private Map<String, int[]> a',
        'private Map<String, int[]> b',
        'package static final String C = c',
      ],
      methods: [
        'public getService()',
        'public implicit void setService(java.lang.Object service)',
        'public implicit boolean getOn()',
        'public implicit boolean isOn()',
        'public implicit static getConstraints()',
        'public implicit static void setConstraints(java.lang.Object constraints)',
      ],
    });
  });

  it('reads constructors and methods', async () => {
    const type = await read(`abstract class A<T extends B & C> extends D<T>
        implements E, F {
      static { init() }
      A(String message, cause = null) { super(message) }
      static <U> List<? extends U> a(Class<U> type, Map<String, ?> options = [:], String... rest)
          throws G, H
      {
      }
      protected abstract void b(def x)
      def "adds #a and #b"() { expect: a + b == 3 }
      static class Nested {}
    }`);
    expect(type).toMatchObject({
      header: 'public abstract class A<T extends B & C> extends D<T> implements E, F',
      constructors: ['public A(String message, java.lang.Object cause = _)'],
      methods: [
        'public static <U> List<? extends U> a(Class<U> type, Map<String, ?> options = _, String... rest) throws G, H',
        'protected abstract void b(java.lang.Object x)',
        'public adds #a and #b()',
      ],
      nested: [{ header: 'public static class Nested' }],
    });
  });

  it('leaves inherited constructors to the annotation', async () => {
    expect(await read('@InheritConstructors class A extends Exception {}')).toMatchObject({
      annotations: ['@InheritConstructors()'],
      constructors: [],
    });
  });

  it.each(['X(1), Y(2)', 'X(1), Y(2),', 'X(1) { }, Y(2);'])(
    'ends the enum constants %s',
    async (constants) => {
      expect(await read(`enum A {\n ${constants}\n private int n\n A(int n) {} }`)).toMatchObject({
        fields: ['public static final A X', 'public static final A Y', 'private int n'],
        constructors: ['private A(int n)'],
      });
    },
  );

  it('reads annotation values', async () => {
    const type = await read(`@A(['a', "b"]) @C(d = [Ex, p.URL.class, Ex.MAX], e = @F({ it })) class X {}`);
    expect(type.annotations).toEqual([
      '@A(value=[string a, string b])',
      '@C(d=[class Ex, class p.URL, expression Ex.MAX], e=[@F(value=[expression { it }])])',
    ]);
  });

  it.each([
    ["'${a}\\''", "${a}'"],
    ['"${a.collect { "}" }}"', null],
    ["'''a\n}'''", 'a\n}'],
    ['/\\d{\\/"$/', '\\d{/"$'],
    ['$/a/b$$c$/}/$', 'a/b$c/}'],
    ['(a) / 2', null],
    ['a++ / 2', null],
  ])('reads the constant %s', async (literal, value) => {
    const { types } = await readOutline(`class A { def s = ${literal}\n def next = 1 }`, 'groovy');
    expect(types[0].fields).toMatchObject([{ constant: value }, { name: 'next' }]);
  });
});
