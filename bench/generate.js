import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { BIN, interleave, memoryRow, ratioRow, timeNode } from './measure.js';
import { peersWriting } from './peers.js';
import { writeBuild, writeSmallProject } from './synthetic-build.js';

const EXCEPTION = ['generate', 'exception', 'OrderNotFound'];
const STRATEGY = [
  'generate',
  'enum-strategy',
  'Step',
  '--method',
  'create',
  '--param',
  'id:Long',
  '--param',
  'request:Record1Request',
  '--constant',
  'FIRST,bean=Record1Service',
];

/** The files that a command writes, by path, which are then removed again. */
function outputOf(args, project) {
  const { files } = JSON.parse(timeNode([BIN, ...args, '--json'], project).stdout);
  const texts = Object.fromEntries(
    files.map(({ path: name }) => [name, readFileSync(path.join(project, name), 'utf8')]),
  );
  for (const name of Object.keys(texts)) rmSync(path.join(project, name));
  return texts;
}

/** Makes a task check that it wrote exactly these files, and remove them, outside the time that it reports. */
const writing = (files, project, task) => () => {
  const result = task();
  for (const [name, text] of Object.entries(files)) {
    if (readFileSync(path.join(project, name), 'utf8') !== text)
      throw new Error(`${name} came out differently.`);
    rmSync(path.join(project, name));
  }
  return result;
};

export const generating = (args, project) =>
  writing(outputOf(args, project), project, () => timeNode([BIN, ...args], project));

export function benchGenerate(scratch) {
  const small = writeSmallProject(path.join(scratch, 'small'));
  const large = writeBuild(path.join(scratch, 'large'), { modules: 50, featuresPerModule: 10 });
  timeNode([BIN, 'generate', 'context-holder'], small);
  timeNode([BIN, 'generate', 'context-holder', '--module', 'part49'], large);
  const files = outputOf(EXCEPTION, small);
  const peers = Object.entries(peersWriting(small, files, 'OrderNotFoundException'));

  const times = interleave(21, {
    node: () => timeNode(['--eval', ''], small),
    help: () => timeNode([BIN, '--help'], small),
    version: () => timeNode([BIN, '--version'], small),
    completion: () =>
      timeNode([BIN, '--get-yargs-completions', 'beansmith', 'generate', 'exception', '--'], small),
    exception: generating(EXCEPTION, small),
    firstRun: writing(files, small, () =>
      timeNode([BIN, ...EXCEPTION], small, { env: { NODE_DISABLE_COMPILE_CACHE: '1' } }),
    ),
    ...Object.fromEntries(peers.map(([name, task]) => [name, writing(files, small, task)])),
    exceptionInLarge: generating(EXCEPTION, large),
    strategy: generating(STRATEGY, small),
    strategyInLarge: generating(STRATEGY, large),
  });
  return [
    ratioRow(
      '`generate exception` with its test, against stock plop with Prettier',
      times.exception,
      times.plopWithPrettier,
      0.5,
    ),
    ratioRow('the same, against stock plop with no formatter', times.exception, times.plop, 0.8),
    ratioRow('the same, against hygen, which neither detects nor formats', times.exception, times.hygen),
    ratioRow(
      'the same with no bytecode cache, against stock plop with Prettier',
      times.firstRun,
      times.plopWithPrettier,
    ),
    ratioRow('`--help`, against bare Node', times.help, times.node, 2.5),
    ratioRow('`--version`, against bare Node', times.version, times.node, 2.5),
    ratioRow('completion, against bare Node', times.completion, times.node, 2.5),
    ratioRow(
      '`generate exception` in 50 modules and 5,000 sources, against a small project',
      times.exceptionInLarge,
      times.exception,
      1.5,
    ),
    ratioRow(
      '`enum-strategy` that finds types and a holder there, against a small project',
      times.strategyInLarge,
      times.strategy,
      2.5,
    ),
    memoryRow('peak memory of `generate exception`', [BIN, ...EXCEPTION], small, 150),
    memoryRow('peak memory of that `enum-strategy` in the large build', [BIN, ...STRATEGY], large, 150),
  ];
}
