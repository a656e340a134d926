import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const RULE = '='.repeat(80);
const NOTICE_FILE = /^(?:licen[cs]e|notice|third-party-notices)/i;

/** Some packages name the MIT licence and ship no copy of it. Ours has the same terms. */
function mitTerms(root, { name, license, author }) {
  if (license !== 'MIT')
    throw new Error(`${name} ships no licence text, and its ${license} licence needs one.`);
  const ours = readFileSync(path.join(root, 'LICENSE'), 'utf8');
  return `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}\n\n${ours.slice(ours.indexOf('Permission')).trim()}`;
}

/** Prettier's Java plugin ships this grammar as WebAssembly, with no notice of its own. */
const GRAMMAR = { name: 'tree-sitter-java-orchard', license: 'MIT', author: 'Ayman Nadeem and contributors' };

function noticeOf(root, folder) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(path.join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
  if (texts.length === 0) texts.push(mitTerms(root, { name, license, author }));
  return [`${RULE}\n${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence texts of every package that has code among the bundled files. */
export function thirdPartyNotices(root, bundledFiles) {
  const folders = bundledFiles.flatMap(
    (file) => /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => noticeOf(root, path.join(root, folder)));
  notices.push(`${RULE}\n${GRAMMAR.name} (${GRAMMAR.license})\n\n${mitTerms(root, GRAMMAR)}`);
  return `The files in this folder contain code from these packages.\n\n${[...new Set(notices)].join('\n\n')}\n`;
}
