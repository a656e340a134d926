import { firstFile } from './disk.ts';

export const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
export const GRADLE_BUILDS = ['build.gradle', 'build.gradle.kts'];
export const BUILD_FILES = ['pom.xml', ...GRADLE_SETTINGS, ...GRADLE_BUILDS];

export function holdsBuild(folder: string): boolean {
  return firstFile(folder, BUILD_FILES) !== undefined;
}

/** Folders that a search for builds skips: a build file in one of them is a resource, a copy or a plugin's. */
export function isSkippedInSearch(folderName: string): boolean {
  return ['src', 'target', 'build', 'out', 'node_modules', 'buildSrc'].includes(folderName);
}
