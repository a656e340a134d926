import { describe, expect, it } from 'vitest';
import { readOutline } from '../../../src/sources/read-outline.ts';
import { describeType, typeReader } from './outline-text.ts';

const read = typeReader('kotlin');

describe('a Kotlin outline', () => {
  it('has the header and the types, but no other top-level declaration', async () => {
    const source = await readOutline(
      `@file:JvmName("X")
      package a.\`in\`
      import b.*
      import c.D as E
      /* /* class Hidden */ class Hidden */
      val v = object : B {}
      fun main() { class Local }
      typealias T = List<Int>
      class First
      @A(1)
      private annotation class Second
      fun interface Third { fun run() }`,
      'kotlin',
    );
    expect(source.packageName).toBe('a.in');
    expect(source.imports).toEqual([
      { name: 'b', wildcard: true, static: false, alias: null },
      { name: 'c.D', wildcard: false, static: false, alias: 'E' },
    ]);
    expect(source.types.map((type) => describeType(type).header)).toEqual([
      'public final class First',
      'private abstract annotation Second',
      'public abstract interface Third',
    ]);
  });

  it('reads a primary constructor and its properties', async () => {
    const type = await read(`open class A<out T : Any>
      @JvmOverloads protected constructor(
        val code: Map<Int, T> = mapOf<Int, T>(),
        value: Boolean = 1 < 2,
        private vararg val ids: Int,
        cause: Throwable? = null,
      ) : B by delegate, RuntimeException("x", cause), C<T> where T : D`);
    expect(type).toMatchObject({
      header: 'public class A<T extends Any & D> extends RuntimeException implements B, C<T>',
      constructors: [
        'protected A(Map<Int, T> code = _, Boolean value = _, Int... ids, Throwable? cause = _)',
      ],
      fields: ['private final Map<Int, T> code', 'private final IntArray ids'],
      methods: ['public implicit final Map<Int, T> getCode()'],
    });
  });

  it('finds the superclass that secondary constructors call', async () => {
    const type = await read(`sealed class A : Base, Marker {
      constructor() : this("x")
      private constructor(message: String) : super(message) { init() }
    }`);
    expect(type.header).toBe('public abstract sealed class A extends Base implements Marker');
    expect(type.constructors).toEqual(['protected A()', 'private A(String message)']);
    expect((await read('class A : Marker { constructor(x: Int) }')).header).toBe(
      'public final class A implements Marker',
    );
  });

  it('reads functions, and leaves extensions out', async () => {
    const type = await read(`abstract class A {
      @Throws(IOException::class, p.E::class)
      open suspend fun <T> a(vararg x: List<in T>, y: Map<*, out T?>): Unit {}
      fun b() = listOf(1)
        .map { "}" }
      internal inline fun <reified T : Any> \`c d\`(): T? = null
      fun String.extension() = 1
      context(log: Log) protected abstract fun e(f: (x: Int) -> Unit, g: (suspend B.() -> C?)?)
    }`);
    expect(type.methods).toEqual([
      'public suspending <T> void a(List<? super T>... x, Map<?, ? extends T?> y) throws IOException, p.E',
      'public final b()',
      'package final <reified T extends Any> T? c d()',
      'protected abstract void e(kotlin.Function1<Int, Unit> f, kotlin.coroutines.SuspendFunction1<B, C?>? g)',
    ]);
  });

  it('reads properties and their accessors', async () => {
    const type = await read(`object A {
      const val NAME = "a" +
        "b"
      lateinit var context: Context
        private set
      var isOn: Boolean = false
      val size: Int get() = 1
      private val log by lazy { 1 }
      @JvmField val open = 1
    }`);
    expect(type).toMatchObject({
      header: 'public final object A',
      constructors: [],
      fields: [
        'public static final NAME = ab',
        'private static Context context',
        'private static Boolean isOn',
        'private static final Int size',
        'private static final log',
        'public static final open',
      ],
      methods: [
        'public implicit static final Context getContext()',
        'public implicit static final Boolean isOn()',
        'public implicit static final void setOn(Boolean isOn)',
        'public implicit static final Int getSize()',
      ],
    });
  });

  it('nests companions and inner classes', async () => {
    const type = await read('class A { inner class B; class C; companion object : D() { fun e() {} } }');
    expect(type.constructors).toEqual(['public implicit A()']);
    expect(type.nested).toMatchObject([
      { header: 'public final class B' },
      { header: 'public static final class C' },
      { header: 'public static final object Companion extends D', methods: ['public static final void e()'] },
    ]);
  });

  it('makes interface members abstract unless they have a body', async () => {
    expect((await read('interface A { val x: Int\n fun a(): Int\n fun b() {} }')).methods).toEqual([
      'public implicit abstract Int getX()',
      'public abstract Int a()',
      'public void b()',
    ]);
  });

  it('has enum entries as static fields', async () => {
    expect(await read('enum class A(n: Int) { @B X(1) { fun x() {} }, Y(2), ; fun a() {} }')).toMatchObject({
      fields: ['public static final A X', 'public static final A Y'],
      constructors: ['private A(Int n)'],
      methods: ['public final void a()'],
    });
  });

  it('reads annotation values', async () => {
    const type = await read(`@A("a", "b", c = [p.D::class], e = arrayOf("f", G), h = [Filter(i = "$j")])
      @[K L(*["m"])] class X`);
    expect(type.annotations).toEqual([
      '@A(value=[string a, string b], c=[class p.D], e=[string f, expression G], h=[@Filter(i=[expression "$j"])])',
      '@K()',
      '@L(value=[string m])',
    ]);
  });

  it.each([
    ['"\\${a}\\u00e9\\n$"', '${a}é\n$'],
    ['$$"${a}"', '${a}'],
    ['$$"$${"}"}"', null],
    ['"""a\\n${\'$\'}b""""', 'a\\n$b"'],
    ['"${ if (a) { "}" } else \'"\' }"', null],
    ["'{'", null],
  ])('reads the constant %s', async (literal, value) => {
    const { types } = await readOutline(`class A { val s = ${literal}\n val next = 1 }`, 'kotlin');
    expect(types[0].fields).toMatchObject([{ constant: value }, { name: 'next' }]);
  });

  it('keeps what surrounds a syntax error', async () => {
    const type = await read('class A {\n fun a() { b(] }\n val s = "open\n fun c() {');
    expect(type.methods).toEqual([
      'public final void a()',
      'public implicit final getS()',
      'public final void c()',
    ]);
  });
});
