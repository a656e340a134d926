import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { BIN, interleave, memoryRow, ratioRow, timeNode } from './measure.js';
import { plantedFindings, writeBuild } from './synthetic-build.js';

/** The floor: list, read and parse every file with the same parser, and do nothing else. */
function baselineScript() {
  const require = createRequire(import.meta.url);
  const grammar = path.join(
    path.dirname(require.resolve('prettier-plugin-java')),
    'tree-sitter-java_orchard.wasm',
  );
  return `import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Language, Parser } from ${JSON.stringify(import.meta.resolve('web-tree-sitter'))};
await Parser.init();
const parser = new Parser().setLanguage(await Language.load(readFileSync(${JSON.stringify(grammar)})));
const folders = [process.argv[2]];
for (const folder of folders) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = folder + path.sep + entry.name;
    if (entry.isDirectory()) folders.push(file);
    else if (file.endsWith('.java')) parser.parse(readFileSync(file, 'utf8')).delete();
  }
}`;
}

export function benchDoctor(scratch) {
  const [small, large] = [1, 10].map((modules) =>
    writeBuild(path.join(scratch, `doctor-${modules}`), { modules, featuresPerModule: 50 }),
  );
  const baseline = path.join(scratch, 'read-and-parse.mjs');
  writeFileSync(baseline, baselineScript());

  const doctor = (project, features) => () => {
    const result = timeNode([BIN, 'doctor', '--json'], project, { status: 1 });
    const found = JSON.parse(result.stdout).findings.length;
    if (found !== plantedFindings(features))
      throw new Error(`The doctor made ${found} findings, not the planted ones.`);
    return result;
  };
  const times = interleave(5, {
    baseline: () => timeNode([baseline, large], large),
    large: doctor(large, 500),
    small: doctor(small, 50),
  });
  return [
    ratioRow(
      '`doctor` on 5,000 files, against only reading and parsing them',
      times.large,
      times.baseline,
      1.5,
    ),
    ratioRow('`doctor` on 5,000 files, against 500', times.large, times.small, 11),
    memoryRow('peak memory of `doctor` on 5,000 files', [BIN, 'doctor', '--json'], large, 500),
  ];
}
