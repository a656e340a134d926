import { describe, expect, it } from 'vitest';
import { beansmith, BIN, run, shell } from '../support/cli.ts';
import { folderWith, read, snapshot, writeFiles } from '../support/folders.ts';
import { bootProject, MAIN } from '../support/spring-project.ts';

const LATE = `${MAIN}/LateException.java`;

describe('wrong usage exits with 2 and writes nothing', () => {
  const folder = bootProject();
  const before = snapshot(folder);

  it.each([
    ['', 'Name a generator'],
    ['genrate exception A', 'Did you mean "generate"?'],
    ['exception Late', 'Did you mean "generate exception"?'],
    ['g exeption Late --field a:int', 'Unknown generator "exeption". Did you mean "exception"?'],
    ['g exception Late --feild a:int', 'Unknown flag --feild. Did you mean "--field"?'],
    ['g exception Late --no-test', 'Did you mean "--no-tests"?'],
    ['g exception Late --zone UTC', 'Unknown flag --zone'],
    ['g exception order not found', 'Unexpected argument "not"'],
    ['g exception Late --message --dry-run', '--message needs a value'],
    ['g exception Late --dry-run=yes', '--dry-run takes no value'],
    ['g exception Late --code A --code B', 'more than once'],
    ['g exception Late --language scala', 'Unknown language'],
    ['g exception', 'The name is missing'],
    ['g enum-strategy Kind', '--constant is required'],
    ['update --checked', 'needs the name of one class'],
    ['remove', 'beansmith remove --help'],
  ])('beansmith %s', (line, message) => {
    const { status, stdout, stderr } = beansmith(folder, ...line.split(' ').filter(Boolean));
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(snapshot(folder)).toEqual(before);
  });
});

describe('output', () => {
  it('with --json is one document, for errors too', () => {
    const folder = bootProject();
    const json = (...args) => {
      const { status, stdout, stderr } = beansmith(folder, ...args, '--json');
      return { status, stderr, ...JSON.parse(stdout) };
    };
    const created = { status: 0, stderr: '', files: [{ path: LATE, action: 'create' }], notes: [] };
    expect(json('g', 'exception', 'Late', '--no-tests', '--dry-run')).toEqual(created);
    expect(json('g', 'exception', 'Late', '--no-tests')).toEqual(created);
    expect(json('g', 'exception', 'Late', '--no-tests', '--checked')).toMatchObject({
      status: 1,
      files: [{ path: LATE, action: 'conflict' }],
      error: { code: 'conflict' },
    });
    expect(json('g', 'nope')).toMatchObject({ status: 2, stderr: '', error: { code: 'usage' } });
    expect(json('g', 'time-window', '--size', '7m')).toMatchObject({
      status: 1,
      error: { code: 'invalid-input' },
    });
    expect(json('info')).toMatchObject({
      ...{
        buildTool: 'maven',
        module: '.',
        language: 'java',
        javaRelease: 17,
        springBoot: '3.5.16',
        basePackage: 'com.acme',
      },
      sources: { springBoot: 'pom.xml', basePackage: `${MAIN}/ShopApplication.java` },
    });
  });

  it('of info tells an unknown fact from a known one', () => {
    expect(beansmith(folderWith(), 'info').stdout).toMatch(/Java release +unknown; using 8/);
    expect(beansmith(bootProject(), 'info').stdout).toMatch(/Java release +17 +pom.xml/);
  });

  it('has a stack trace only with --debug', () => {
    const args = ['g', 'time-window', '--size', '7m'];
    expect(beansmith(bootProject(), ...args).stderr).not.toMatch(/^ +at /m);
    expect(beansmith(bootProject(), ...args, '--debug').stderr).toMatch(/^ +at /m);
  });

  it('of a dry run is a diff, coloured unless NO_COLOR is set', () => {
    const folder = bootProject({ [LATE]: 'mine\n' });
    const dryRun = (env) => run(folder, process.execPath, [BIN, 'g', 'exception', 'Late', '--dry-run'], env);
    const coloured = dryRun({ FORCE_COLOR: '1' });
    expect(coloured.stdout).toContain('\u001b[31m-mine\u001b[39m\n\u001b[32m+package com.acme;');
    expect(coloured.status).toBe(1);
    expect(dryRun({ FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).toContain(
      `--- a/${LATE}\n+++ b/${LATE}\n@@ -1,1 +1,`,
    );
    expect(read(folder, LATE)).toBe('mine\n');
  });
});

it.each([
  [['--code', '"quoted"'], '"\\"quoted\\""'],
  [["--code='quoted'"], '"\'quoted\'"'],
  [['--code=-dash'], '"-dash"'],
  [['--code', '007'], '"007"'],
  [['--code', 'true'], '"true"'],
  [['--code=a=b\nc'], '"a=b\\nc"'],
])('the value of %j stays as typed', (args, literal) => {
  expect(beansmith(bootProject(), 'g', 'exception', 'Late', '--dry-run', ...args).stdout).toContain(
    `CODE = ${literal};`,
  );
});

it('flags win over the configuration, also when they turn something off', () => {
  const generators = { exception: { checked: true }, 'context-holder': { with: ['events'] } };
  const folder = bootProject({ 'beansmith.json': JSON.stringify({ generators }) });
  shell(folder, "beansmith g exception Late --no-checked; beansmith g context-holder --with ''");
  expect(read(folder, LATE)).toContain('extends RuntimeException');
  expect(read(folder, `${MAIN}/SpringContextHolder.java`)).not.toContain('publishEvent');
});

describe("a team's generator, like a built-in one,", () => {
  const folder = bootProject();
  const options = { 'topic-name': { type: 'string', describe: 'Topic to publish on' } };
  writeFiles(folder, {
    '.beansmith/templates/event/generator.json': JSON.stringify({
      summary: 'An event',
      examples: ['Paid'],
      options,
    }),
    '.beansmith/templates/event/java/class.hbs':
      '{{> package}}\nclass {{name}} { String t = {{string options.topicName}}; }',
  });

  it('has flags and help', () => {
    expect(beansmith(folder, 'g', 'event', 'Paid', '--topic-name', 'x', '--dry-run').stdout).toContain(
      '+    String t = "x";',
    );
    expect(beansmith(folder, 'g', 'event', '--help').stdout).toMatch(
      /--topic-name +Topic to publish on[^]*beansmith generate event Paid/,
    );
  });

  it('is completed by the shell', () => {
    const complete = (...words) => {
      const call = `COMP_WORDS=(beansmith ${words.join(' ')}); COMP_CWORD=${words.length}; _beansmith_yargs_completions`;
      return shell(
        folder,
        `eval "$(SHELL=bash beansmith completion)"; set +e; ${call}; echo "\${COMPREPLY[*]}"`,
      ).trim();
    };
    expect(complete('gen')).toBe('generate');
    expect(complete('generate', 'e').split(' ')).toEqual(
      expect.arrayContaining(['exception', 'enum-strategy', 'event']),
    );
    expect(complete('generate', 'exception', 'Late', '--fi')).toBe('--field');
    expect(complete('g', 'event', '--top')).toBe('--topic-name');
  });
});
