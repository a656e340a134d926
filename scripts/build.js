import { generateDtsBundle } from 'dts-bundle-generator';
import { copyFileSync, cpSync, rmSync, writeFileSync, existsSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { bundle } from './build/bundle.js';
import { importWithSources } from './build/import-with-sources.js';
import { thirdPartyNotices } from './build/notices.js';

const ASSETS = [
  'web-tree-sitter/web-tree-sitter.wasm',
  'prettier-plugin-java/dist/tree-sitter-java_orchard.wasm',
];

const root = path.join(import.meta.dirname, '..');
const packageFolder = path.resolve(process.argv[2] ?? root);
const dist = path.join(packageFolder, 'dist');

const precompileTemplates = await importWithSources(root, 'scripts/build/precompile-templates.js');
const jsonSchema = await importWithSources(root, 'scripts/build/config-schema.js');

rmSync(dist, { recursive: true, force: true });
cpSync(path.join(root, 'scripts/dist-files'), dist, { recursive: true });
for (const asset of ASSETS)
  copyFileSync(path.join(root, 'node_modules', asset), path.join(dist, path.basename(asset)));
writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(root, await bundle(root, dist)));
precompileTemplates(root, packageFolder);

if (packageFolder !== root) {
  copyFileSync(path.join(root, 'package.json'), path.join(packageFolder, 'package.json'));
  if (!existsSync(path.join(packageFolder, 'templates')))
    symlinkSync(path.join(root, 'templates'), path.join(packageFolder, 'templates'));
  writeFileSync(path.join(dist, 'beansmith.js'), "import './beansmith.cjs';\n");
} else {
  writeFileSync(path.join(dist, 'schema.json'), jsonSchema());
  const entry = {
    filePath: path.join(root, 'src/index.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  writeFileSync(path.join(dist, 'index.d.ts'), generateDtsBundle([entry])[0]);
  writeFileSync(path.join(dist, 'beansmith.js'), "import './beansmith.cjs';\n");
}
