import path from 'node:path';
import { findApplications } from '../project/applications.ts';
import { javaParser } from '../sources/tree-sitter.ts';
import { compareText } from '../support/collections.ts';
import { BeansmithError, invalidInput } from '../support/errors.ts';
import { portablePath } from '../support/paths.ts';
import { didYouMean } from '../support/suggest.ts';
import { readText } from '../support/text-file.ts';
import { examineFile } from './examine-file.ts';
import { isAtOrBelow, listSources, type Listing } from './find-sources.ts';
import { Codebase } from './java/codebase.ts';
import type { Source } from './java/source.ts';
import type { DoctorReport, Finding, SkippedFile } from './report.ts';
import { RULE_NAMES, type RuleName } from './rule-names.ts';

export type { DoctorReport, Finding, Severity, SkippedFile } from './report.ts';

export interface DiagnoseOptions {
  /** A project, or a folder or file in it. The whole build is read, but only this path is reported on. */
  readonly folder: string;
  readonly disabledRules?: readonly RuleName[] | undefined;
  /** Called after each Java file. */
  readonly onProgress?: ((progress: { readonly done: number; readonly total: number }) => void) | undefined;
}

/** Finds why an injected field will be null, from Java sources alone. It compiles, runs and writes nothing. */
export async function diagnose({
  folder,
  disabledRules = [],
  onProgress,
}: DiagnoseOptions): Promise<DoctorReport> {
  const rules = enabledRules(disabledRules);
  const target = path.resolve(folder);
  const listing = await listSources(target);
  const { root } = listing;
  const isTarget = ({ file }: { file: string }) => isAtOrBelow(target, file);
  const { codebase, unread } = await readCodebase(listing);

  const findings: Finding[] = [];
  const skipped = [...listing.unread, ...unread]
    .filter(isTarget)
    .map(({ file, reason }): SkippedFile => ({ file: portablePath(root, file), line: null, reason }));
  let suppressed = 0;
  const examined = codebase.sources.java.filter(isTarget);
  try {
    for (const [at, source] of examined.entries()) {
      const result = codebase.visit(source, (file) => examineFile(file, rules, root));
      findings.push(...result.findings);
      skipped.push(...result.skipped);
      suppressed += result.suppressed;
      onProgress?.({ done: at + 1, total: examined.length });
    }
  } finally {
    codebase.closeAll();
  }

  const filesIn = (language: string) =>
    listing.sources.filter((each) => each.language === language && isTarget(each)).length;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return {
    root,
    findings: findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column),
    skipped: skipped.sort((a, b) => compareText(a.file, b.file)),
    summary: {
      errors,
      warnings: findings.length - errors,
      suppressed,
      javaFiles: filesIn('java'),
      notExamined: { kotlin: filesIn('kotlin'), groovy: filesIn('groovy') },
    },
  };
}

function enabledRules(disabled: readonly RuleName[]): RuleName[] {
  const unknown = disabled.find((name) => !RULE_NAMES.includes(name));
  if (unknown !== undefined) {
    throw invalidInput(`The doctor has no rule "${unknown}".${didYouMean(unknown, RULE_NAMES)}`);
  }
  return RULE_NAMES.filter((name) => !disabled.includes(name));
}

async function readCodebase({ builds, sources }: Listing) {
  const java: Source[] = [];
  const others: Source[] = [];
  const unread: { file: string; reason: string }[] = [];
  for (const { file, language, build, module, sourceSet } of sources) {
    try {
      (language === 'java' ? java : others).push({
        file,
        text: readText(file) ?? '',
        build,
        module,
        sourceSet,
      });
    } catch (error) {
      if (!(error instanceof BeansmithError)) throw error;
      if (language === 'java') unread.push({ file, reason: error.message.replace(` ${file}`, ' it') });
    }
  }
  const applications = [];
  for (const build of builds) {
    try {
      applications.push(...(await findApplications(build)));
    } catch (error) {
      if (!(error instanceof BeansmithError)) throw error;
      unread.push({ file: build.root, reason: `Its component scans were not checked. ${error.message}` });
    }
  }
  return { codebase: new Codebase({ builds, applications, java, others }, await javaParser()), unread };
}
