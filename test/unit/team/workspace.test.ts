import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { listTemplates } from '../../../src/team/template-listing.ts';
import { openWorkspace } from '../../../src/team/workspace.ts';
import { read } from '../../support/folders.ts';
import { failureOf, generatorFor } from '../../support/generating.ts';
import { bootProject, MAIN } from '../../support/spring-project.ts';

const config = (content, folder = '.') => ({
  [`${folder}/beansmith.json`]: JSON.stringify(content, null, 2),
});

describe('the configuration', () => {
  const defaults = {
    generators: { 'time-window': { zone: 'Asia/Tokyo', package: 'com.acme.time', tests: false } },
  };

  it('wins over detection, and gives way to flags', async () => {
    const folder = bootProject(config(defaults));
    const run = generatorFor(folder);
    expect((await run('time-window')).files.filter(({ path }) => path.endsWith('.java'))).toHaveLength(1);
    expect(read(folder, `${MAIN}/time/TimeWindows.java`)).toContain('ZoneId.of("Asia/Tokyo")');
    await run('time-window', undefined, { zone: 'UTC' }, { package: 'com.acme' });
    expect(read(folder, `${MAIN}/TimeWindows.java`)).toContain('ZoneId.of("UTC")');
  });

  it('reads the same however it was saved', async () => {
    const clean = '{\n"variables": { "team": "订单" }\n}';
    const saved = [
      `\ufeff${clean.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${clean}`, 'utf16le'),
      Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
      '// ours\n{ /* a */ "variables": { "team": "订单", }, }',
    ];
    for (const content of saved) {
      expect((await openWorkspace(bootProject({ 'beansmith.json': content }))).config.variables).toEqual({
        team: '订单',
      });
    }
  });

  it.each([
    [{ extend: [] }, ':2: "extend" is not a known key. Did you mean "extends"?'],
    [
      { generators: { exceptoin: {} } },
      ':3: "generators.exceptoin" is not a known key. Did you mean "exception"?',
    ],
    [
      { generators: { 'time-window': { zoen: 'UTC' } } },
      ':4: "generators.time-window.zoen" is not a known key. Did you mean "zone"?',
    ],
    [{ generators: { 'context-holder': { with: ['event'] } } }, 'Did you mean "events"?'],
    [{ generators: { exception: { checked: 'yes' } } }, 'must be boolean, not "yes"'],
    [{ doctor: { disable: ['static-injecton'] } }, 'Did you mean "static-injection"?'],
    [{ formatVersion: 2, future: true }, 'Upgrade beansmith'],
    [{ extends: ['@acme/absent'] }, 'npm install --save-dev @acme/absent'],
    [{ extends: ['.'] }, 'closes a cycle'],
    [[], 'the content must be an object'],
  ])('%j is refused', async (content, message) => {
    const error = await failureOf(openWorkspace(bootProject(config(content))));
    expect([error.code, error.message]).toEqual(['config', expect.stringContaining(message)]);
  });

  it('in a legacy code page is refused, not guessed at', async () => {
    const latin1 = Buffer.from('{\n"licenceHeader": "Société"\n}', 'latin1');
    expect((await failureOf(openWorkspace(bootProject({ 'beansmith.json': latin1 })))).message).toContain(
      'beansmith.json:2: this is not UTF-8',
    );
  });

  it('that is no JSON gives its line', async () => {
    const error = await failureOf(
      openWorkspace(bootProject({ 'beansmith.json': '{\n"extends": []\n"variables": {}}' })),
    );
    expect(error.message).toContain('beansmith.json:3: not valid JSON: comma expected');
  });

  it.each([
    [['(c) Acme */', '', 'C:\\users'], '/*\n * (c) Acme * /\n *\n * C:\\ users\n */\npackage'],
    ['Acme\0 Inc.', '/*\n * Acme  Inc.\n */\npackage'],
    ['// SPDX-License-Identifier: MIT', '// SPDX-License-Identifier: MIT\npackage'],
  ])('turns the header %j into a comment', async (licenceHeader, start) => {
    const folder = bootProject(config({ licenceHeader }));
    await generatorFor(folder)('exception', 'Late');
    expect(read(folder, `${MAIN}/LateException.java`).slice(0, start.length)).toBe(start);
  });
});

describe('layers', () => {
  const marks = (folder, ...names) =>
    Object.fromEntries(names.map((name) => [`${folder}/partials/${name}.hbs`, `// ${name}: ${folder}\n`]));
  const files = {
    ...config({ extends: ['./first', '@acme/second'], variables: { a: 'project' } }),
    ...config({ extends: ['../base'], variables: { a: 'first', b: 'first' } }, 'first'),
    ...config(
      { extends: ['../../../base'], variables: { b: 'second', c: 'second' } },
      'node_modules/@acme/second',
    ),
    ...config({ variables: { c: 'base', d: 'base' } }, 'base'),
    'node_modules/@acme/second/index.js': 'throw new Error("a pack is never run")',
    '.beansmith/templates/partials/header.hbs': '{{> a}}\n{{> b}}\n{{> c}}\n{{> d}}\n{{> e}}\n',
    ...marks('flag', 'a'),
    ...marks('.beansmith/templates', 'a', 'b'),
    ...marks('first/templates', 'b', 'c'),
    ...marks('node_modules/@acme/second/templates', 'c', 'd'),
    ...marks('base', 'd', 'e'),
  };

  it('resolve file by file, strongest first', async () => {
    const folder = bootProject(files);
    await generatorFor(folder)('exception', 'Late', {}, { templates: path.join(folder, 'flag') });
    expect(read(folder, `${MAIN}/LateException.java`).split('\n').slice(0, 5)).toEqual([
      '// a: flag',
      '// b: .beansmith/templates',
      '// c: first/templates',
      '// d: node_modules/@acme/second/templates',
      '// e: base',
    ]);
    expect((await openWorkspace(folder)).config.variables).toEqual({
      a: 'project',
      b: 'first',
      c: 'second',
      d: 'base',
    });
  });

  it('are listed, with a warning for each override that matches nothing', async () => {
    const strays = [
      'exception/java/clas.hbs',
      'exception/java/test.java',
      'nothing/java/class.hbs',
      'partials/heder.hbs',
    ];
    const folder = bootProject({
      ...files,
      ...Object.fromEntries(strays.map((name) => [`.beansmith/templates/${name}`, ''])),
    });
    const { templates, warnings } = listTemplates(await openWorkspace(folder));
    expect(templates).toContainEqual({ path: 'partials/d.hbs', layer: '@acme/second' });
    expect(templates).toContainEqual({ path: 'exception/java/class.hbs', layer: 'built-in' });
    expect(warnings.map((warning) => warning.split(' ')[0])).toEqual(strays);
    expect(warnings[0]).toContain('Did you mean "exception/java/class.hbs"?');
  });

  it('refuse a cycle among packs', async () => {
    const folder = bootProject({ ...files, ...config({ extends: ['../first'] }, 'base') });
    expect((await failureOf(openWorkspace(folder))).message).toMatch(
      /closes a cycle: .*base > \.\.\/first > \.\.\/base/,
    );
  });
});

describe("a team's generator", () => {
  const declared = (options) => ({
    '.beansmith/templates/event/generator.json': JSON.stringify({
      summary: 'An event',
      className: { suffix: 'Event' },
      options,
    }),
    '.beansmith/templates/event/java/class.hbs':
      '{{> package}}\npublic record {{className}}({{> parameters parameters=options.field}}) { static final String TOPIC = {{string options.topicName}}; }',
  });
  const OPTIONS = {
    'topic-name': { type: 'string', describe: 'Topic', required: true, pattern: '[a-z.]+' },
    field: { type: 'variables', describe: 'A component' },
  };

  it('needs only templates and a declaration', async () => {
    const folder = bootProject(declared(OPTIONS));
    await generatorFor(folder)('event', 'order-paid', { 'topic-name': 'orders.paid', field: ['at:Instant'] });
    expect(read(folder, `${MAIN}/OrderPaidEvent.java`)).toBe(
      'package com.acme;\n\nimport java.time.Instant;\n\npublic record OrderPaidEvent(Instant at) {\n    static final String TOPIC = "orders.paid";\n}\n',
    );
  });

  it('has its answers and language checked', async () => {
    const run = generatorFor(bootProject(declared(OPTIONS)));
    expect((await failureOf(run('event', 'Paid'))).message).toContain('--topic-name is required');
    expect((await failureOf(run('event', 'Paid', { 'topic-name': 'A' }))).message).toContain(
      'does not match',
    );
    expect((await failureOf(run('event', 'Paid', {}, { language: 'kotlin' }))).message).toContain(
      'no Kotlin templates',
    );
  });

  it.each([
    [{ force: { type: 'boolean', describe: '' } }, 'a flag of beansmith itself'],
    [{ a: { type: 'strng', describe: '' } }, 'Did you mean "string"?'],
    [{ a: { type: 'choice', describe: '' } }, 'must list the values'],
    [{ a: { type: 'list', describe: '', default: 'x' } }, 'must be a list'],
    [{ a: { type: 'string', describe: '', pattern: '(' } }, 'not a regular expression'],
  ])('with the options %j is refused', async (options, message) => {
    expect((await failureOf(openWorkspace(bootProject(declared(options))))).message).toContain(message);
  });
});
