import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

const created = [];

afterAll(() => {
  if (process.env.KEEP_TEST_FOLDERS) return;
  for (const folder of created.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder that holds `files`, a map from relative path to content. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'beansmith-')));
  created.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

export function read(folder, name) {
  return readFileSync(path.join(folder, name), 'utf8');
}

/** Everything below `folder`, as a map from relative path to its bytes in Latin-1, or null for a folder. */
export function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const file = path.join(entry.parentPath, entry.name);
    const name = path.relative(folder, file).replaceAll(path.sep, '/');
    return [name, entry.isFile() ? readFileSync(file, 'latin1') : null];
  });
  return Object.fromEntries(entries.sort());
}
