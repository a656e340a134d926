#!/usr/bin/env node
'use strict';

const NEWEST_TESTED_NODE = 24;

const args = process.argv.slice(2);
const command = args.includes('--help') ? 'help' : args[0] === 'g' ? 'generate' : args[0];
const parsesLittle = ['generate', 'info', 'status', 'update'].includes(command);
const usage = parsesLittle || command === 'help' || command === 'doctor' ? command : 'other';

// V8 would optimise the parser's WebAssembly in the background, and wait for that at exit, long after the few files
// are done. Node does not guarantee V8's flags, so newer versions go without.
if (parsesLittle && parseInt(process.versions.node) <= NEWEST_TESTED_NODE) {
  // Node's own bytecode is valid only under the flags that it started with, so its modules load first.
  for (const name of ['fs/promises', 'module', 'timers/promises']) require(`node:${name}`);
  void process.stdout;
  require('node:v8').setFlagsFromString('--wasm-tiering-budget=2000000000');
}

const load = process.env.NODE_DISABLE_COMPILE_CACHE ? require : require('./code-cache.cjs')(usage);
load('./core.cjs').cli().main(args);
