import { parseXml } from '@rgrove/parse-xml';
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

// These JVMs live for seconds, so the optimising compiler costs more than it gains.
const SHORT_LIVED_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

function problemsIn(output) {
  const start = output.search(/^\[(?:ERROR|WARNING)\]/m);
  const end = output.indexOf('BUILD FAILURE');
  return start >= 0 && end > start
    ? `${output.slice(start, end).slice(0, 6000)}\n${output.slice(end, end + 1500)}`
    : output.slice(-6000);
}

/** Runs Maven in `folder` and resolves to its output. A failed build rejects with that output. */
export function maven(folder, { jdk }, ...goals) {
  const env = { ...process.env, JAVA_HOME: jdk.home, JAVA_TOOL_OPTIONS: SHORT_LIVED_JVM };
  return new Promise((resolve, reject) => {
    const options = { cwd: folder, env, maxBuffer: 2 ** 28 };
    execFile('mvn', ['-B', '-ntp', ...goals], options, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT') reject(new Error('These tests need Maven: `mvn` is not on the PATH.'));
      else if (error) reject(new Error(`Maven failed in ${folder}:\n${problemsIn(stdout + stderr)}`));
      else resolve(stdout);
    });
  });
}

/** Compiles the project and runs its tests. A compile error rejects; a failed test is in the results. */
export async function mavenTest(folder, platform, ...args) {
  await maven(folder, platform, 'test', '-Dmaven.test.failure.ignore', '-DtrimStackTrace=false', ...args);
  return testResults(folder);
}

/** `passed` lists `Class.method`; `failed` maps each other test, skipped ones too, to its report. */
export function testResults(folder) {
  const reports = path.join(folder, 'target', 'surefire-reports');
  const results = { passed: [], failed: {} };
  const files = existsSync(reports) ? readdirSync(reports).filter((name) => name.endsWith('.xml')) : [];
  for (const file of files) {
    const suite = parseXml(readFileSync(path.join(reports, file), 'utf8')).root;
    for (const { attributes, children } of suite.children.filter((node) => node.name === 'testcase')) {
      const name = `${attributes.classname.split('.').at(-1)}.${attributes.name}`;
      const problem = children.find((node) => ['failure', 'error', 'skipped'].includes(node.name));
      if (problem) results.failed[name] = `${problem.name}: ${problem.text.slice(0, 1500)}`;
      else results.passed.push(name);
    }
  }
  return results;
}
