import { buildSync } from 'esbuild';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Node 20 cannot run TypeScript, so a script that imports the sources is bundled first. Gives its default export. */
export async function importWithSources(root, script) {
  const outfile = path.join(root, 'node_modules', `.beansmith-${process.pid}-${path.basename(script)}.mjs`);
  buildSync({
    entryPoints: [path.join(root, script)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  try {
    return (await import(pathToFileURL(outfile).href)).default;
  } finally {
    rmSync(outfile);
  }
}
