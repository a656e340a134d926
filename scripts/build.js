import { build } from 'esbuild';
import { copyFileSync, rmSync, mkdirSync, symlinkSync, existsSync } from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');
const packageFolder = path.resolve(process.argv[2] ?? root);
const dist = path.join(packageFolder, 'dist');

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
await build({
  absWorkingDir: root,
  entryPoints: { beansmith: 'src/cli/beansmith.ts', index: 'src/index.ts', plopfile: 'plopfile.ts' },
  outdir: dist,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  alias: {
    prettier: 'prettier/standalone',
    'prettier/doc': 'prettier/doc',
    'prettier/standalone': 'prettier/standalone',
    inquirer: './scripts/no-inquirer.js',
  },
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
for (const asset of [
  'web-tree-sitter/web-tree-sitter.wasm',
  'prettier-plugin-java/dist/tree-sitter-java_orchard.wasm',
]) {
  copyFileSync(path.join(root, 'node_modules', asset), path.join(dist, path.basename(asset)));
}
if (packageFolder !== root) {
  copyFileSync(path.join(root, 'package.json'), path.join(packageFolder, 'package.json'));
  if (!existsSync(path.join(packageFolder, 'templates')))
    symlinkSync(path.join(root, 'templates'), path.join(packageFolder, 'templates'));
}
