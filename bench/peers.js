import path from 'node:path';
import { ROOT, timeNode, writeFiles } from './measure.js';

const PLOP = path.join(ROOT, 'node_modules/plop/bin/plop.js');
const HYGEN = path.join(ROOT, 'node_modules/hygen/dist/bin.js');

function plopfile(targets, withPrettier) {
  const imports = `import { format } from ${JSON.stringify(import.meta.resolve('prettier'))};
import java from ${JSON.stringify(import.meta.resolve('prettier-plugin-java'))};`;
  const transform =
    "transform: (text) => format(text, { parser: 'java', plugins: [java], tabWidth: TAB_WIDTH, printWidth: 120 })";
  const actions = targets.map(
    (target, index) =>
      `{ type: 'add', path: ${JSON.stringify(target)}, templateFile: '${index}.hbs', ${withPrettier ? transform : ''} }`,
  );
  return `${withPrettier ? imports : ''}
export default (plop) => plop.setGenerator('exception', { prompts: [{ type: 'input', name: 'name' }], actions: [${actions.join()}] });`;
}

/**
 * Stock plop, with and without Prettier, and hygen, each set up to write `files` for the class `name`.
 * They are handed the finished text and its place, so they detect nothing.
 */
export function peersWriting(project, files, name) {
  const entries = Object.entries(files);
  const targets = entries.map(([file]) => file.replace(name, '{{name}}'));
  const tabWidth = /^ +(?=private)/m.exec(entries[0][1])[0].length;
  writeFiles(project, {
    'plain.mjs': plopfile(targets, false),
    'formatted.mjs': plopfile(targets, true).replaceAll('TAB_WIDTH', tabWidth),
  });
  for (const [index, [file, text]] of entries.entries()) {
    writeFiles(project, {
      [`${index}.hbs`]: text.replaceAll(name, '{{name}}'),
      [`_templates/exception/new/${index}.ejs.t`]: `---\nto: ${file}\n---\n${text}`.replaceAll(
        name,
        '<%= name %>',
      ),
    });
  }
  return {
    plop: () => timeNode([PLOP, '--plopfile', 'plain.mjs', 'exception', name], project),
    plopWithPrettier: () => timeNode([PLOP, '--plopfile', 'formatted.mjs', 'exception', name], project),
    hygen: () => timeNode([HYGEN, 'exception', 'new', '--name', name], project),
  };
}
