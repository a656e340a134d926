import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

function jdkAt(home) {
  const release = path.join(home, 'release');
  if (!existsSync(release) || !existsSync(path.join(home, 'bin', 'javac'))) return null;
  return { home, version: Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(release, 'utf8'))?.[1]) };
}

function findDefaultJdk() {
  const settings = spawnSync('java', ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const home = process.env.JAVA_HOME ?? /java\.home = (.*)/.exec(settings.stderr ?? '')?.[1];
  const jdk = home && jdkAt(home);
  if (!(jdk?.version >= 17)) {
    throw new Error('These tests compile and run generated code. Install a JDK, 17 or later, and Maven.');
  }
  return jdk;
}

/** Looks beside the default JDK, where package managers put the others. */
function findNewestJdk(fallback) {
  const parent = path.dirname(fallback.home);
  const siblings = readdirSync(parent).map((name) => jdkAt(path.join(parent, name)));
  return siblings.reduce((best, jdk) => (jdk?.version > best.version ? jdk : best), fallback);
}

export const DEFAULT_JDK = findDefaultJdk();
const NEWEST_JDK = findNewestJdk(DEFAULT_JDK);

export const BOOT_2 = { boot: '2.7.18', release: 8, jdk: DEFAULT_JDK };
export const BOOT_3 = { boot: '3.5.16', release: 17, jdk: DEFAULT_JDK };
export const BOOT_4 = { boot: '4.2.0', release: Math.min(NEWEST_JDK.version, 25), jdk: NEWEST_JDK };
