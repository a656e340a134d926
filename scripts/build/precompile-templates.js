import { transformSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { java } from '../../src/languages/java.ts';
import { precompile, precompiledFileFor } from '../../src/render/compiled-templates.ts';
import { createHelpers } from '../../src/render/helpers.ts';
import { filesOf } from '../../src/render/layers.ts';
import { readText } from '../../src/support/text-file.ts';

/** Handlebars hands each helper its position, which ours never read. */
const POSITION = /,"loc":\{"start":\{[^}]*\},"end":\{[^}]*\}\}/g;

export default function precompileTemplates(root) {
  const helperNames = Object.keys(createHelpers(java, String));
  const groups = new Map();
  for (const template of filesOf({ name: 'built-in', folder: path.join(root, 'templates') })) {
    const entry = precompile(readText(template.file), template.file, helperNames);
    const file = path.join(root, precompiledFileFor(template.path));
    const code = transformSync(`_=${entry.code.replace(POSITION, '')}`, { minify: true }).code.slice(2, -2);
    groups.set(file, [...(groups.get(file) ?? []), { ...entry, code }]);
  }
  for (const [file, entries] of groups) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(entries));
  }
}
