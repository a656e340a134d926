import { describe, expect, it } from 'vitest';
import { folderWith, read, snapshot } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { pom, starter } from '../../support/pom.ts';
import { bootProject, MAIN } from '../../support/spring-project.ts';

const source = (packageName, declaration) => ({
  [`src/main/java/${packageName.replaceAll('.', '/')}/${/(?:class|interface) (\w+)/.exec(declaration)[1]}.java`]: `package ${packageName};\n${declaration}\n`,
});

const SOURCES = {
  ...source('com.acme.a', 'public class Order {}'),
  ...source('com.acme.b', 'public class Order {}'),
  ...source('com.acme.a', 'class Hidden {}'),
  ...source('com.acme.a', 'public class Client { public void send(String text) {} }'),
  ...source('com.acme', 'public final class ServiceException extends RuntimeException {}'),
  ...source(
    'com.acme',
    'public class PrivateException extends RuntimeException { private PrivateException() {} }',
  ),
  ...source(
    'com.acme',
    'public abstract class VagueException extends Exception { public abstract int getLevel(); }',
  ),
};

describe('a name', () => {
  const run = generatorFor(bootProject(), { dryRun: true, tests: false });

  it.each([
    ...[
      'order-not-found',
      'order_not_found',
      'order not found',
      'ORDER_NOT_FOUND',
      'orderNotFound',
      'OrderNotFound',
    ],
    ...[
      'OrderNotFoundException.java',
      'order-not-found-exception',
      'com.acme.OrderNotFound',
      ' OrderNotFound ',
    ],
  ])('%j means OrderNotFoundException', async (name) => {
    expect((await run('exception', name)).files).toEqual([
      { path: `${MAIN}/OrderNotFoundException.java`, action: 'create' },
    ]);
  });

  it.each([
    ['HTTPTimeout', 'com/acme/HTTPTimeoutException'],
    ['HTTP timeout', 'com/acme/HTTPTimeoutException'],
    ['org.other.late.kt', 'org/other/LateException'],
    ['订单', 'com/acme/订单Exception'],
  ])('%j goes to %s', async (name, file) => {
    expect((await run('exception', name)).files[0].path).toBe(`src/main/java/${file}.java`);
  });
});

describe('bad input is refused, and nothing is written', () => {
  const folder = bootProject(SOURCES);
  const before = snapshot(folder);
  const one = { constant: ['A'] };

  it.each([
    ['exception', undefined, {}, 'The name is missing'],
    ['exception', '9lives', {}, 'Start with a letter'],
    ['exception', '../Evil', {}, 'cannot be a class name'],
    ['exception', 'Runtime', {}, "would hide Java's own"],
    ['exception', 'com.class.Late', {}, 'a word that Java reserves'],
    ['exception', 'L'.repeat(200), {}, 'too long'],
    ['exception', 'Late', { field: ['class:int'] }, '"class" is a reserved word'],
    ['exception', 'Late', { field: ['message:String'] }, 'already uses that name'],
    ['exception', 'Late', { field: ['id:int', 'id:long', 'other:int'] }, '"id" is given twice'],
    ['exception', 'Late', { field: ['id'] }, 'has no type'],
    ['exception', 'Late', { field: ['id:void'] }, 'cannot be the type of a value'],
    ['exception', 'Late', { field: ['id:Strng'] }, 'Did you mean "String"?'],
    ['exception', 'Late', { field: ['id:List'] }, 'takes 1 type argument'],
    ['exception', 'Late', { field: ['id:List<String'] }, 'is not a type'],
    ['exception', 'Late', { field: ['id:Date'] }, 'java.sql.Date, java.util.Date'],
    ['exception', 'Late', { field: ['id:Order'] }, 'com.acme.a.Order, com.acme.b.Order'],
    ['exception', 'Late', { field: ['id:com.acme.c.Order'] }, 'Candidates: com.acme.a.Order'],
    ['exception', 'Late', { field: ['id:Hidden'] }, 'is not public'],
    ['exception', 'Late', { field: ['id:java.util.SequencedSet<String>'] }, 'needs Java 21'],
    ['exception', 'Late', { field: ['orderId:int'], message: 'No {orderid}' }, 'Did you mean "orderId"?'],
    ['exception', 'Late', { field: ['code:int'], code: 'X' }, 'would collide'],
    ['exception', 'Late', { status: '200' }, 'not an HTTP error status'],
    ['exception', 'Late', { constructors: 'mesage' }, 'Did you mean "message"?'],
    ['exception', 'Late', { extends: 'ServiceException' }, 'is final'],
    ['exception', 'Late', { extends: 'PrivateException' }, 'no constructor that a subclass can call'],
    ['exception', 'Late', { extends: 'VagueException' }, 'leaves getLevel() abstract'],
    ['exception', 'Late', { extends: 'Client' }, 'is not an exception'],
    [
      'exception',
      'Late',
      { extends: 'org.library.OtherException' },
      'constructors of org.library.OtherException are unknown',
    ],
    ['exception', 'Late', { extends: 'IllegalStateException', checked: true }, 'is unchecked'],
    ['exception', 'Late', { feild: ['a:int'] }, 'Did you mean "field"?'],
    ['exceptoin', 'Late', {}, 'Did you mean "exception"?'],
    ['enum-strategy', 'Kind', {}, '--constant is required'],
    ['enum-strategy', 'enum', one, 'reserved word'],
    ['enum-strategy', 'Map', one, 'another class named Map'],
    ['enum-strategy', 'Kind', { constant: ['A', 'B', 'a'] }, 'A is given twice'],
    ['enum-strategy', 'Kind', { constant: ['A,code=1', 'B,code=1'] }, 'A and B both have the code 1'],
    ['enum-strategy', 'Kind', { constant: ['A,code=2147483648'] }, 'outside the range of int'],
    ['enum-strategy', 'Kind', { constant: ['A,code=2147483647', 'B'] }, 'outside the range of int'],
    ['enum-strategy', 'Kind', { constant: ['A,cod=1'] }, 'Did you mean "code"?'],
    ['enum-strategy', 'Kind', { constant: ['A,bean=Client#sned'] }, 'Did you mean "send"?'],
    ['enum-strategy', 'Kind', { constant: ['A,bean=Client#send'], param: ['id:int'] }, 'does not fit (int)'],
    [
      'enum-strategy',
      'Kind',
      { constant: ['A,bean=Client#send'], param: ['a:String'], returns: 'int' },
      'does not fit',
    ],
    ['enum-strategy', 'Kind', { ...one, fallback: 'B' }, 'not one of the constants'],
    ['enum-strategy', 'Kind', { ...one, method: 'values' }, 'already uses that name'],
    ['enum-strategy', 'Kind', { constant: ['A_B', 'AB'], style: 'registry' }, 'letter case aside'],
    ['enum-strategy', 'Kind', { constant: Array.from({ length: 1001 }, (_, i) => `C${i}`) }, 'at most 1000'],
    ['time-window', undefined, { size: '7m' }, 'does not divide a day'],
    ['time-window', undefined, { size: '0s' }, 'does not divide a day'],
    ['time-window', undefined, { size: '2d' }, 'does not divide a day'],
    ['time-window', undefined, { size: '15' }, 'is not a size'],
    ['time-window', undefined, { zone: 'Europe/Berln' }, 'Did you mean "Europe/Berlin"?'],
    ['time-window', undefined, { zone: 'PST' }, 'is not a time zone'],
    ['time-window', undefined, { zone: '+19:00' }, 'is not a time zone'],
    ['time-window', 'Window', {}, 'another class named Window'],
    ['time-window', 'Test', {}, 'another class named Test'],
    ['context-holder', 'T', {}, 'type variable'],
    ['context-holder', 'ApplicationContext', {}, 'another class named ApplicationContext'],
    ['context-holder', undefined, { with: 'event' }, 'Did you mean "events"?'],
    ['context-holder', undefined, { register: 'xml' }, 'needs an XML file'],
  ])('%s %s %j', async (generator, name, options, message) => {
    const error = await failureOf(generatorFor(folder)(generator, name, options));
    expect([error.name, error.message]).toEqual(['BeansmithError', expect.stringContaining(message)]);
    expect(snapshot(folder)).toEqual(before);
  });
});

describe('what the project has decides what is written', () => {
  const paths = ({ files }) => files.map(({ path }) => path);

  it('an empty folder needs only a package', async () => {
    const run = generatorFor(folderWith());
    expect((await failureOf(run('time-window'))).message).toContain('--package');
    const result = await run('time-window', undefined, {}, { package: 'a.b' });
    expect(paths(result)).toEqual(['src/main/java/a/b/TimeWindows.java']);
    expect(result.notes.join()).toContain('org.junit.jupiter:junit-jupiter');
    expect((await run('context-holder')).notes.join()).toContain('needs spring-context');
  });

  it('without Spring, a holder is refused and a status is left out', async () => {
    const folder = folderWith({ 'pom.xml': pom({ release: 17 }), ...source('a', 'class Main {}') });
    const run = generatorFor(folder);
    expect((await failureOf(run('context-holder'))).message).toContain('org.springframework:spring-context');
    expect((await run('exception', 'Late', { status: 404 })).notes.join()).toContain('spring-web');
    expect(read(folder, 'src/main/java/a/LateException.java')).not.toContain('springframework');
  });

  it("an enum uses the project's own holder, and generates one only where there is none", async () => {
    const options = { constant: ['A,bean=Client#send'], param: ['text:String'] };
    const holder = source(
      'com.acme.util',
      `import org.springframework.context.ApplicationContext;
       public class Beans {
         private static ApplicationContext context;
         public static <T> T find(Class<T> type) { return context.getBean(type); }
       }`,
    );
    const folder = bootProject({ ...SOURCES, ...holder });
    expect(paths(await generatorFor(folder)('enum-strategy', 'Kind', options))).toHaveLength(2);
    expect(read(folder, `${MAIN}/Kind.java`)).toContain('Beans.find(Client.class).send(text);');
    const bare = await generatorFor(bootProject(SOURCES))('enum-strategy', 'Kind', options);
    expect(paths(bare)).toContain(`${MAIN}/SpringContextHolder.java`);
  });

  it('a library module registers its holder by auto-configuration', async () => {
    const library = pom({ boot: '3.5.16', release: 17 }, { dependencies: [starter('')] });
    const folder = folderWith({ 'pom.xml': library, ...source('a', 'class Util {}') });
    await generatorFor(folder)('context-holder');
    const imports =
      'src/main/resources/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports';
    expect(read(folder, imports)).toBe('a.SpringContextHolder\n');
  });

  it("the file takes the neighbours' style and header, and the build's formatter is named", async () => {
    const neighbour = (name) =>
      `/*\r\n * Copyright Acme\r\n */\r\npackage com.acme;\r\n\r\nclass ${name} {\r\n\tint a;\r\n\tint b;\r\n}\r\n`;
    const files = Object.fromEntries(
      ['A', 'B', 'C'].map((name) => [`${MAIN}/${name}.java`, neighbour(name)]),
    );
    const plugins =
      '<plugin><groupId>io.spring.javaformat</groupId><artifactId>spring-javaformat-maven-plugin</artifactId></plugin>';
    const folder = bootProject(files, undefined, { plugins });
    const { notes } = await generatorFor(folder)('exception', 'Late');
    const text = read(folder, `${MAIN}/LateException.java`);
    expect(text).toMatch(/^\/\*\r\n \* Copyright Acme\r\n \*\/\r\n(\r\n)?package com.acme;\r\n/);
    expect(text).toContain('\r\n\t\tsuper(message);\r\n');
    expect(notes.join()).toContain('spring-javaformat:apply');
  });

  it('text is escaped where the sources are not UTF-8', async () => {
    const latin1 = pom({ release: 8 }).replace('>UTF-8<', '>ISO-8859-1<');
    const folder = folderWith({ 'pom.xml': latin1 });
    await generatorFor(folder)('exception', 'a.Late', { message: '订é' });
    expect(read(folder, 'src/main/java/a/LateException.java')).toContain(String.raw`"\u8ba2\u00e9"`);
  });

  it('a language that the build does not compile is pointed out', async () => {
    const { notes } = await generatorFor(bootProject())('time-window', undefined, {}, { language: 'kotlin' });
    expect(notes).toEqual([expect.stringContaining('No Kotlin compiler')]);
  });

  it('the same input gives the same bytes', async () => {
    const folders = [bootProject(), bootProject()];
    await generatorFor(folders[0])('context-holder', undefined, { with: 'proxy,events' });
    await generatorFor(folders[1])('context-holder', undefined, { with: ['events', 'proxy', 'events'] });
    expect(snapshot(folders[0])).toEqual(snapshot(folders[1]));
  });
});

describe('a module that compiles for an older Java than 8', () => {
  const boot1 = `<project><parent><groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId><version>1.5.22.RELEASE</version></parent></project>`;

  it.each([
    ['context-holder', 7, pom({ boot: '1.5.22.RELEASE', release: 7 }, { dependencies: [starter('web')] })],
    ['exception', 7, pom({ release: 7 })],
    ['time-window', 6, boot1],
  ])('is refused by %s', async (generator, release, content) => {
    const error = await failureOf(
      generatorFor(folderWith({ 'pom.xml': content }))(generator, 'com.acme.Old'),
    );

    expect(error.message).toContain(`needs Java 8 or later, and pom.xml compiles for Java ${release}.`);
  });
});
