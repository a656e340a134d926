import Ajv from 'ajv';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { exampleShop, ROOT, run, succeed } from '../support/cli.ts';
import { folderWith, read, snapshot, writeFiles } from '../support/folders.ts';

const SHOP = 'src/main/java/com/acme/shop';
const PLOP = path.join(ROOT, 'node_modules/plop/bin/plop.js');
const GENERATE = ['generate', 'exception', 'OrderNotFound', '--field', 'orderId:long'];

function install(...specs) {
  const folder = exampleShop();
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  succeed(folder, 'npm', ['install', '--prefer-offline', ...specs]);
  return folder;
}

describe('the packed package, installed outside the checkout,', () => {
  let folder;
  const installed = (name) => path.join(folder, 'node_modules/beansmith', name);
  const sources = (project) => snapshot(path.join(project, 'src'));
  let expected;

  beforeAll(() => {
    const packed = folderWith();
    succeed(ROOT, 'npm', ['pack', '--ignore-scripts', '--pack-destination', packed]);
    folder = install(path.join(packed, readdirSync(packed)[0]));
    succeed(folder, 'npx', ['--no', 'beansmith', ...GENERATE]);
    expected = sources(folder);
  });

  it('runs through npx', () => {
    expect(read(folder, `${SHOP}/OrderNotFoundException.java`)).toContain('public long getOrderId()');
  });

  it('brings no other package, and keeps the notices of those that it bundles', () => {
    expect(readdirSync(path.join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'beansmith',
    ]);
    const notices = read(installed('dist'), 'THIRD-PARTY-NOTICES.txt');
    for (const name of [
      'node-plop',
      'handlebars',
      'prettier',
      'prettier-plugin-java',
      'yargs',
      'web-tree-sitter',
    ]) {
      expect(new RegExp(`^${name} \\d.*\\n\\n[^=]`, 'm').test(notices), name).toBe(true);
    }
  });

  it.each([20, 22, 24])('writes the same bytes on Node %i', (major) => {
    const runtime = folderWith({ 'package.json': '{}' });
    const binaries = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
    succeed(runtime, 'npm', ['install', '--prefer-offline', `${binaries}@${major}`]);
    const node = path.join(runtime, 'node_modules', binaries, 'bin/node');
    expect(succeed(runtime, node, ['--version'])).toMatch(`v${major}.`);
    const project = exampleShop();
    expect(run(project, node, [installed('dist/beansmith.cjs'), ...GENERATE])).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(sources(project)).toEqual(expected);
    expect(run(project, node, [installed('dist/beansmith.cjs'), 'doctor'])).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  // Name, package, checked, extends, field, message, constructors, code and status.
  const PLOP_ANSWERS = ['exception', 'OrderNotFound', '', 'no', '', 'orderId:long', '', '', '', ''];

  it('is a plopfile for stock plop', () => {
    const project = exampleShop();
    const args = [PLOP, '--plopfile', installed('dist/plopfile.js'), ...PLOP_ANSWERS];
    succeed(project, process.execPath, args);
    expect(sources(project)).toEqual(expected);

    writeFiles(project, { [`${SHOP}/OrderNotFoundException.java`]: 'mine' });
    expect(run(project, process.execPath, args).status).toBe(1);
    succeed(project, process.execPath, [...args, '--force']);
    expect(sources(project)).toEqual(expected);
  });

  it("is a pack for plop.load in someone else's plopfile", () => {
    const project = exampleShop();
    cpSync(path.join(folder, 'node_modules'), path.join(project, 'node_modules'), { recursive: true });
    writeFiles(project, {
      'plopfile.mjs': "export default async (plop) => { await plop.load('beansmith'); };",
    });
    succeed(project, process.execPath, [PLOP, ...PLOP_ANSWERS]);
    expect(sources(project)).toEqual(expected);
  });

  it("is a typed library, as the docs' example uses it", () => {
    const example = /```js\n([^]*?)```/.exec(read(ROOT, 'docs/library.md'))[1];
    const misuse =
      "// @ts-expect-error\nexport const wrong = () => generate({ generator: 'exception', language: 'scala' });";
    writeFiles(folder, { 'script.js': example, 'typed.ts': example + misuse });
    const compiler = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    succeed(folder, process.execPath, [
      compiler,
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'typed.ts',
    ]);
    expect(succeed(folder, process.execPath, ['script.js'])).toContain(
      `create ${SHOP}/PaymentDeclinedException.java`,
    );
  });

  it('offers the doctor as a function', () => {
    const script = "import { doctor } from 'beansmith'; console.log((await doctor()).summary.errors);";
    writeFiles(folder, {
      [`${SHOP}/Bad.java`]:
        'class Bad { @org.springframework.beans.factory.annotation.Autowired static String a; }',
    });
    expect(succeed(folder, process.execPath, ['--input-type=module', '--eval', script])).toBe('1\n');
  });

  it('ships the schema of beansmith.json', () => {
    succeed(folder, 'npx', ['--no', 'beansmith', 'init']);
    const config = JSON.parse(read(folder, 'beansmith.json'));
    const isValid = new Ajv().compile(JSON.parse(read(folder, config.$schema)));
    expect(isValid(config)).toBe(true);
    expect(isValid({ generators: { 'context-holder': { with: ['events'] }, ours: { any: 1 } } })).toBe(true);
    expect(isValid({ generators: { exception: { extend: 'X' } } })).toBe(false);
  });
});

describe('a git repository of the sources', () => {
  let repository;

  beforeAll(() => {
    repository = folderWith();
    const tracked = succeed(ROOT, 'git', [
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]).split('\0');
    for (const name of tracked.filter(
      (file) => file && !file.startsWith('examples/') && existsSync(path.join(ROOT, file)),
    )) {
      cpSync(path.join(ROOT, name), path.join(repository, name));
    }
    cpSync(exampleShop(), path.join(repository, 'examples/shop'), { recursive: true });
    const git = (...args) =>
      succeed(repository, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);
    git('init', '--quiet');
    git('add', '--all');
    git('commit', '--quiet', '--no-gpg-sign', '--message', 'sources');
  });

  it('installs from its URL, and runs through npx', () => {
    const folder = install(`git+file://${repository}`);
    expect(succeed(folder, 'npx', ['--no', 'beansmith', ...GENERATE])).toContain(
      `create  ${SHOP}/OrderNotFoundException.java`,
    );
  });

  it("generates into examples/ with the README's first command", () => {
    const [command] = /^npm ci && .*examples\/.*$/m.exec(read(ROOT, 'README.md'));
    succeed(repository, 'bash', ['-c', command], { npm_config_prefer_offline: 'true' });
    expect(succeed(repository, 'git', ['status', '--short'])).toMatch(/^(\?\? examples\/shop\/src\/.*\n)+$/);
  });
});
