import { describe, expect, it } from 'vitest';
import { readOutline } from '../../../src/sources/read-outline.ts';
import { typeReader } from './outline-text.ts';

const read = typeReader('java');

describe('a Java outline', () => {
  it('has the package and every import but those of modules', async () => {
    const source = await readOutline(
      'package a. /* x */ b; import a.C; import static a.D.*; import module java.base;',
      'java',
    );
    expect(source.packageName).toBe('a.b');
    expect(source.imports).toEqual([
      { name: 'a.C', wildcard: false, static: false, alias: null },
      { name: 'a.D', wildcard: true, static: true, alias: null },
    ]);
  });

  it('spells generics, arrays, varargs and throws', async () => {
    const type =
      await read(`public abstract sealed class A<T extends B & C> extends p.D<T> implements E permits F {
      int a[], b;
      protected abstract <U> Map.Entry<? super U, ?>[] m(A this, final @N List<? extends @N T> x, int @N ... y) throws G, H;
    }`);
    expect(type).toMatchObject({
      header: 'public abstract sealed class A<T extends B & C> extends p.D<T> implements E',
      fields: ['package int[] a', 'package int b'],
      constructors: ['public implicit A()'],
      methods: [
        'protected abstract <U> Map.Entry<? super U, ?>[] m(List<? extends T> x, int... y) throws G, H',
      ],
    });
  });

  it('gives interface members their defaults', async () => {
    const type = await read(`interface A extends B, C {
      String X = "x"; void a(); default void b() {} private static void c() {} class D {}
    }`);
    expect(type).toMatchObject({
      header: 'package abstract interface A implements B, C',
      fields: ['public static final String X = x'],
      constructors: [],
      methods: ['public abstract void a()', 'public void b()', 'private static void c()'],
      nested: [{ header: 'public static class D' }],
    });
  });

  it('has enum constants as static fields', async () => {
    expect(await read('public enum A { X, Y; int code; }')).toMatchObject({
      header: 'public final enum A',
      fields: ['public static final A X', 'public static final A Y', 'package int code'],
      constructors: ['private implicit A()'],
    });
  });

  it('expands record components', async () => {
    expect(await read('public record A(int x, String... y) { public int x() { return 1; } }')).toMatchObject({
      fields: ['private final int x', 'private final String[] y'],
      constructors: ['public implicit A(int x, String... y)'],
      methods: ['public int x()', 'public implicit String[] y()'],
    });
    expect((await read('record A(int x) { A {} }')).constructors).toEqual(['package A(int x)']);
  });

  it('reads annotation values', async () => {
    const type = await read('@A({"a" + (/* x */ "b"), B.class, C + "d"}) @p.E(f = @G, h = {}) class X {}');
    expect(type.annotations).toEqual([
      '@A(value=[string ab, class B, expression C + "d"])',
      '@p.E(f=[@G()], h=[])',
    ]);
  });

  it.each([
    [String.raw`"\t\"\\n\u00e9\101"`, '\t"\\néA'],
    ['"""\r\n    a\\\r\n    b\r\n      c\\s\r\n    """', 'ab\n  c \n'],
    ['"a" + 1', null],
  ])('reads the constant %j', async (literal, value) => {
    const { types } = await readOutline(`class A { String s = ${literal}; }`, 'java');
    expect(types[0].fields[0].constant).toBe(value);
  });

  it('keeps what surrounds a syntax error', async () => {
    const type = await read('class A extends B { void a() { if ( } int x; void b() { ');
    expect(type).toMatchObject({ header: 'package class A extends B', fields: ['package int x'] });
  });
});

describe('Lombok', () => {
  const readWithLombok = (text) => read(`import lombok.*; import lombok.experimental.*; ${text}`);

  it('adds the requested constructors', async () => {
    const type = await readWithLombok(`
      @NoArgsConstructor(access = AccessLevel.PROTECTED) @RequiredArgsConstructor(staticName = "of") @AllArgsConstructor
      class A { static int s; final int fixed = 1; final int a; @NonNull B b; int c; }`);
    expect(type.constructors).toEqual([
      'protected implicit A()',
      'private implicit A(int a, B b)',
      'public implicit A(int a, B b, int c)',
    ]);
  });

  it('adds the accessors of @Data that are not written or switched off', async () => {
    const type = await readWithLombok(`@Data class A {
      static int s; final int a; boolean isOn; @Setter(AccessLevel.NONE) int b; int getB() { return 0; }
    }`);
    expect(type.constructors).toEqual(['public implicit A(int a)']);
    expect(type.methods).toEqual([
      'package int getB()',
      'public implicit int getA()',
      'public implicit boolean isOn()',
      'public implicit void setOn(boolean isOn)',
    ]);
  });

  it('freezes a @Value', async () => {
    expect(await readWithLombok('@Value class A { int a; }')).toMatchObject({
      header: 'package final class A',
      fields: ['private final int a'],
      constructors: ['public implicit A(int a)'],
      methods: ['public implicit int getA()'],
    });
  });

  it('completes a @StandardException', async () => {
    const type = await readWithLombok('@StandardException class A extends Exception { A(String text) {} }');
    expect(type.constructors).toEqual([
      'package A(String text)',
      'public implicit A()',
      'public implicit A(Throwable cause)',
      'public implicit A(String message, Throwable cause)',
    ]);
  });

  it('follows @Builder, @Accessors and @UtilityClass', async () => {
    expect(await readWithLombok('@Data @Builder @Accessors(fluent = true) class A { int a; }')).toMatchObject(
      {
        constructors: ['package implicit A(int a)'],
        methods: ['public implicit int a()', 'public implicit A a(int a)'],
      },
    );
    expect((await readWithLombok('@UtilityClass class A { void a() {} }')).methods).toEqual([
      'package static void a()',
    ]);
  });

  it("ignores another library's annotation of the same name", async () => {
    expect((await readWithLombok('import other.Data; @Data class A { int a; }')).methods).toEqual([]);
  });
});
