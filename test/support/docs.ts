import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './cli.ts';
import { read } from './folders.ts';

export const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(path.sep, '/')}`)
    .sort(),
];

export const page = (name) => read(ROOT, name);

export function codeBlocks(text, language) {
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm'))].map(([, code]) => code);
}

/** The names in the first column of the first table below a heading. */
export function tableKeys(text, heading) {
  const [table = ''] = /(?:^\|.*\n)+/m.exec(text.split(`# ${heading}\n`)[1] ?? '') ?? [];
  return [...table.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name).sort();
}
