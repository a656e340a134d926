'use strict';

// Compiling the bundles is most of a run, so V8's bytecode for them is kept beside them, as Python keeps its .pyc.
// It holds nothing about any project. Where the installation is read-only, runs go without.

const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const FOLDER = path.join(__dirname, 'cache');

function read(file) {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function save(file, script) {
  try {
    fs.mkdirSync(FOLDER, { recursive: true });
    const draft = `${file}.${process.pid}`;
    // V8 does not check the bytecode, so a half-written file must never get the real name.
    fs.writeFileSync(draft, script.createCachedData(), { flush: true });
    fs.renameSync(draft, file);
  } catch {
    // The next run is only slower.
  }
}

/** A `require` for the bundles. V8 keeps only the functions that ran, so each `usage` has a cache of its own. */
module.exports = function cachingRequire(usage) {
  const loaded = new Map();
  return function load(specifier) {
    if (!specifier.startsWith('./')) return require(specifier);
    if (loaded.has(specifier)) return loaded.get(specifier).exports;
    const file = path.join(__dirname, specifier);
    const { size, mtimeMs } = fs.statSync(file);
    const cacheFile = path.join(
      FOLDER,
      [specifier, size, mtimeMs, process.version, process.arch, usage].join('-'),
    );
    const cachedData = read(cacheFile);
    const source = `(function (module, exports, require, __filename, __dirname) {${fs.readFileSync(file, 'latin1')}\n})`;
    const script = new Script(source, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected)
      process.once('exit', (status) => status < 2 && save(cacheFile, script));
    const bundle = { exports: {} };
    loaded.set(specifier, bundle);
    script.runInThisContext()(bundle, bundle.exports, load, file, __dirname);
    return bundle.exports;
  };
};
