import path from 'node:path';
import { isFile } from '../disk.ts';
import type { Module } from '../facts.ts';
import { sourceFilesOf, stemOf, type SourceFile } from '../source-files.ts';
import { codeOf, searchableText } from '../source-text.ts';

const MENTIONS_APPLICATION =
  /SpringBoot(?:Application|Configuration)|SpringCloudApplication|EnableAutoConfiguration|GrailsAutoConfiguration|SpringApplication/;
const USUAL_NAME = /App|Main|Boot|(?:Server|Starter|Start|Launcher|Runner|Run)$/;
const MAX_TOP_FILES = 4;
const CONFIGURATION_FILES = [
  'application.yml',
  'application.yaml',
  'application.properties',
  'bootstrap.yml',
];

/** Whether the text declares a Boot or Grails application. It needs no parser, so `generate` stays quick. */
export function declaresApplication(text: string): boolean {
  if (!MENTIONS_APPLICATION.test(text)) return false;
  const code = codeOf(text);
  const has = (annotation: string) => new RegExp(`@(?:[\\w.]+\\.)?(?:${annotation})\\b`).test(code);
  if (/@interface\b|\bannotation\s+class\b/.test(code) && !/\bmain\s*\(/.test(code)) return false;
  return (
    has('SpringBootApplication|SpringBootConfiguration|SpringCloudApplication') ||
    (has('EnableAutoConfiguration') && has('ComponentScans?')) ||
    /\bextends\s+(?:[\w.]+\.)?GrailsAutoConfiguration\b/.test(code) ||
    startsItself(code)
  );
}

/** An application under the project's own annotation still hands its class to `SpringApplication.run`. */
function startsItself(code: string): boolean {
  const started = /\bSpringApplication\s*\.\s*run\s*\(\s*(\w+)/.exec(code)?.[1];
  return started !== undefined && new RegExp(`\\bclass\\s+${started}\\b`).test(code);
}

/**
 * The module's application class, the outermost where it has several. A `quick` search reads every source
 * only in a module with Boot's configuration file; elsewhere it tries usual names and the top package.
 */
export function applicationFileOf(module: Module, search: 'quick' | 'thorough'): SourceFile | undefined {
  const files = sourceFilesOf(module, 'main');
  const shallowest = files.reduce((least, { file }) => Math.min(least, depthOf(file)), Infinity);
  const top = files.filter(({ file }) => depthOf(file) === shallowest);
  const isLikely = (source: SourceFile) =>
    USUAL_NAME.test(stemOf(source)) || (top.length <= MAX_TOP_FILES && top.includes(source));
  const firstIn = (candidates: readonly SourceFile[]) =>
    candidates
      .toSorted((left, right) => depthOf(left.file) - depthOf(right.file))
      .find(({ file }) => declaresApplication(searchableText(file)));
  const likely = firstIn(files.filter(isLikely));
  if (likely || (search === 'quick' && !hasBootConfiguration(module))) return likely;
  return firstIn(files.filter((source) => !isLikely(source)));
}

function hasBootConfiguration({ resourceRoots }: Module): boolean {
  return resourceRoots.main.some((root) => CONFIGURATION_FILES.some((name) => isFile(path.join(root, name))));
}

function depthOf(file: string): number {
  let depth = 0;
  for (let at = file.indexOf(path.sep); at >= 0; at = file.indexOf(path.sep, at + 1)) depth++;
  return depth;
}
