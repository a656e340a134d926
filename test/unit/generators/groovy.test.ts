import { describe, expect, it } from 'vitest';
import { folderWith, read, snapshot, writeFiles } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { grailsProject, RESOURCES } from '../../support/grails-project.ts';
import { addGroovyCases } from '../../support/groovy-cases.ts';
import { addOptionCases } from '../../support/option-cases.ts';
import { bootProject } from '../../support/spring-project.ts';

const MAIN = 'src/main/groovy/com/acme';
const SPOCK = 'org.spockframework:spock-core:2.4-groovy-4.0:test';

function groovyProject(files = {}, dependencies = []) {
  const folder = bootProject(files, undefined, { dependencies });
  return { folder, run: generatorFor(folder, { language: 'groovy' }) };
}

const pathsOf = ({ files }) => files.map(({ path }) => path);

describe('Groovy', () => {
  it.each([
    ['JUnit', [], 'OopsExceptionTest'],
    ['Spock', [SPOCK], 'OopsExceptionSpec'],
  ])('comes out tidy for every option, with %s', async (_, dependencies, testClass) => {
    const { folder, run } = groovyProject({}, dependencies);
    await addOptionCases(run, folder);
    await addGroovyCases(run, folder);
    expect(pathsOf(await run('exception', 'cases.Oops'))).toContain(
      `src/test/groovy/cases/${testClass}.groovy`,
    );

    const sources = Object.entries(snapshot(folder)).filter(([name]) => name.endsWith('.groovy'));
    const untidy =
      /[ ;]$|\n\n\n|\n\n *\}|\) \{\n\n|^(?: {4})* {1,3}[^ *]|^import java\.(?:util|io|math)\.[A-Z]/m;

    expect(sources.length).toBeGreaterThan(100);
    expect(sources.filter(([, text]) => untidy.test(text)).map(([name]) => name)).toEqual([]);
  });

  it('writes an exception with a property and a GString', async () => {
    const { folder, run } = groovyProject();
    const options = {
      field: ['orderId:long'],
      message: "Order {orderId} isn't worth $5",
      constructors: 'none',
    };

    await run('exception', 'OrderRefused', options);

    expect(read(folder, `${MAIN}/OrderRefusedException.groovy`)).toBe(`package com.acme

import groovy.transform.CompileStatic

@CompileStatic
class OrderRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L

    final long orderId

    OrderRefusedException(long orderId) {
        super(messageFor(orderId))
        this.orderId = orderId
    }

    private static String messageFor(long orderId) {
        "Order \${orderId} isn't worth \\$5"
    }
}
`);
  });

  it.each([
    ['exception', 'Oops', { field: ['metaClass:String'] }, 'in Groovy that name is taken'],
    ['exception', 'Oops', { field: ['class:String'] }, 'reserved word in Groovy'],
    ['exception', 'Oops', { field: ['in:String'] }, 'reserved word in Groovy'],
    ['exception', '订单', {}, 'Start a class name with a capital letter'],
    ['enum-strategy', 'Limit', { constant: ['MAX_VALUE', 'OTHER'] }, 'in Groovy that name is taken'],
    ['enum-strategy', 'Limit', { constant: ['min value'] }, 'in Groovy that name is taken'],
    ['enum-strategy', 'Step', { method: 'invokeMethod', constant: ['A'] }, 'in Groovy that name is taken'],
    ['enum-strategy', 'Map', { constant: ['A'] }, 'uses another class named Map'],
    ['time-window', 'Range', {}, "would hide Groovy's own"],
  ])('refuses %s %s %j', async (generator, name, options, reason) => {
    const { run } = groovyProject();

    expect((await failureOf(run(generator, name, options))).message).toContain(reason);
  });

  it('escapes text for a legacy code page, and refuses a name that it would have to escape', async () => {
    const { folder, run } = groovyProject();
    writeFiles(folder, { 'pom.xml': read(folder, 'pom.xml').replace('UTF-8', 'GBK') });

    await run('enum-strategy', 'Channel', { constant: ['SMS,label=短信'] });
    const error = await failureOf(run('enum-strategy', 'Other', { constant: ['短信'] }));

    expect(read(folder, `${MAIN}/Channel.groovy`)).toContain(String.raw`SMS('SMS', '\u77ed\u4fe1')`);
    expect(error.message).toContain('Groovy takes no escapes in a name such as "短信"');
  });

  it.each([
    ['groovy', 'java', 'src/main/java/com/acme/Step.java', 'Beans.getBean(Worker.class).execute();'],
    ['java', 'groovy', `${MAIN}/Step.groovy`, 'Beans.getBean(Worker).execute()\n'],
    ['kotlin', 'groovy', `${MAIN}/Step.groovy`, 'Beans.getBean(Worker).execute()\n'],
    ['groovy', 'groovy', `${MAIN}/Step.groovy`, 'Beans.getBean(Worker).execute()\n'],
  ])('a holder in %s serves an enum in %s', async (holderLanguage, language, file, call) => {
    const worker = 'package com.acme; public class Worker { public void execute() {} }';
    const { folder, run } = groovyProject({ 'src/main/java/com/acme/Worker.java': worker });
    await run('context-holder', 'Beans', { with: 'all' }, { language: holderLanguage });

    const result = await run('enum-strategy', 'Step', { constant: ['A,bean=Worker'] }, { language });

    expect(read(folder, file)).toContain(call);
    expect(pathsOf(result)).toHaveLength(2);
    expect(read(folder, pathsOf(result)[1])).toContain('Beans.initialize(context)');
  });
});

describe('Grails', () => {
  const HOLDER = 'src/main/groovy/shop/SpringContextHolder.groovy';

  it('registers the holder in a new resources.groovy, once', async () => {
    const folder = grailsProject();

    await generatorFor(folder)('context-holder');
    const again = await generatorFor(folder)('context-holder');

    expect(read(folder, RESOURCES)).toContain(
      'beans = {\n    springContextHolder(shop.SpringContextHolder)\n}\n',
    );
    expect(read(folder, HOLDER)).not.toContain('@Component');
    expect(again.files.filter(({ action }) => action !== 'unchanged')).toEqual([]);
  });

  it.each([
    ['6.2.3', 'javax'],
    ['7.0.0', 'jakarta'],
  ])('%s gets the four accessors, with the servlet context of %s', async (version, namespace) => {
    const folder = grailsProject({}, version);

    await generatorFor(folder)('context-holder');

    const holder = read(folder, HOLDER);
    expect(holder).toContain(`import ${namespace}.servlet.ServletContext`);
    for (const name of ['GrailsApplication', 'Config', 'PluginManager', 'ServletContext'])
      expect(holder).toContain(` get${name}() {`);
  });

  it('leaves out what the Spring of Grails 3.0 cannot compile, and says so', async () => {
    const folder = grailsProject({}, '3.0.3');

    const result = await generatorFor(folder)('context-holder', undefined, { with: 'events,proxy' });

    expect(read(folder, HOLDER)).not.toContain('publishEvent');
    expect(read(folder, HOLDER)).toContain(' proxy(');
    expect(pathsOf(result).join()).not.toContain('TestSupport');
    expect(result.notes).toEqual([
      'The feature events was skipped, because it needs Spring 4.2 or later.',
      'The support for cached test contexts was skipped, because it needs Spring 4.3 or later.',
    ]);
  });

  it("does not rely on a plugin's resources.groovy", async () => {
    const descriptor = 'package shop\nclass ShopGrailsPlugin extends grails.plugins.Plugin {}\n';
    const folder = grailsProject({ 'src/main/groovy/shop/ShopGrailsPlugin.groovy': descriptor });

    const paths = pathsOf(await generatorFor(folder)('context-holder'));

    expect(paths).not.toContain(RESOURCES);
    expect(paths.join()).toContain('AutoConfiguration.imports');
  });

  it('tells where to list the package of a registry', async () => {
    const options = { style: 'registry', constant: ['A'] };

    const { notes } = await generatorFor(grailsProject())('enum-strategy', 'Step', options);

    expect(notes.join()).toContain('grails.spring.bean.packages');
  });

  it('writes nothing when resources.groovy is broken', async () => {
    const folder = grailsProject({ [RESOURCES]: 'beans = {\n' });
    const before = snapshot(folder);

    const error = await failureOf(generatorFor(folder)('context-holder'));

    expect(error.message).toContain('resources.groovy has no complete');
    expect(snapshot(folder)).toEqual(before);
  });

  it.each([
    ['a Boot application', bootProject],
    ['a folder with no build', folderWith],
  ])('--register grails is refused in %s', async (_, project) => {
    const run = generatorFor(project());

    const error = await failureOf(run('context-holder', 'com.acme.Beans', { register: 'grails' }));

    expect(error.message).toContain('--register grails needs a Grails application');
  });
});
