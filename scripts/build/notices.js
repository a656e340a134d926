import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const NOTICE_FILE = /^(?:licen[cs]e|notice|third-party-notices)/i;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(path.join(folder, file), 'utf8').trim());
  return [`${'='.repeat(80)}\n${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence texts of every package that has code among the bundled files. */
export function thirdPartyNotices(root, bundledFiles) {
  const folders = bundledFiles.flatMap(
    (file) => /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => noticeOf(path.join(root, folder)));
  return `The files in this folder contain code from these packages.\n\n${[...new Set(notices)].join('\n\n')}\n`;
}
