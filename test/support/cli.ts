import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { folderWith } from './folders.ts';

export const ROOT = path.join(import.meta.dirname, '../..');
export const BIN = path.join(ROOT, 'dist/beansmith.cjs');

/** The environment of a user's shell, without what the test runner and npm add. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local|VITEST|NODE_ENV|FORCE_COLOR|NO_COLOR)/.test(name),
  ),
);

export function run(cwd, command, args, env = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...USER_ENV, ...env },
    encoding: 'utf8',
    input: '',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and gives its output. */
export function succeed(cwd, command, args, env = {}) {
  const { status, stdout, stderr } = run(cwd, command, args, env);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const beansmith = (cwd, ...args) => run(cwd, process.execPath, [BIN, ...args]);

/** Runs shell text in which `beansmith` and `npx beansmith` are the built CLI. Any failing command fails it. */
export function shell(cwd, script) {
  const prelude = 'set -e; beansmith() { "$NODE" "$BIN" "$@"; }; npx() { "$@"; }';
  return succeed(cwd, 'bash', ['-c', `${prelude}\n${script}`], { NODE: process.execPath, BIN });
}

const SHOP_FILES = ['pom.xml', '.editorconfig'];
const SHOP_CLASSES = ['ShopApplication', 'OrderClient', 'FailedCall', 'DeliveryForm'];

/** A copy of the example as it is committed, without what anyone generated into it. */
export function exampleShop() {
  const folder = folderWith();
  for (const name of [
    ...SHOP_FILES,
    ...SHOP_CLASSES.map((name) => `src/main/java/com/acme/shop/${name}.java`),
  ]) {
    cpSync(path.join(ROOT, 'examples/shop', name), path.join(folder, name));
  }
  return folder;
}
