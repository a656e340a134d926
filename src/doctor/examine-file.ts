import { portablePath } from '../support/paths.ts';
import type { JavaFile } from './java/java-file.ts';
import { firstSyntaxError } from './java/syntax.ts';
import type { Finding, SkippedFile } from './report.ts';
import type { RuleName } from './rule-names.ts';
import type { Problem } from './rule.ts';
import { RULES } from './rules/index.ts';
import { isSuppressed } from './suppression.ts';

const MAX_EXCERPT_LINES = 4;
const MAX_EXCERPT_WIDTH = 200;

export interface FileResult {
  readonly findings: Finding[];
  readonly skipped: SkippedFile[];
  suppressed: number;
}

/** Runs the rules on one file. The result holds no nodes, so it outlives the tree. */
export function examineFile(file: JavaFile, rules: readonly RuleName[], root: string): FileResult {
  const result: FileResult = { findings: [], skipped: [], suppressed: 0 };
  if (file.root.hasError) {
    const line = firstSyntaxError(file.root).startPosition.row + 1;
    result.skipped.push({
      file: portablePath(root, file.source.file),
      line,
      reason: 'It does not parse as Java.',
    });
    return result;
  }
  for (const rule of rules) {
    for (const problem of RULES[rule].check(file)) {
      if (isSuppressed(file, rule, problem)) result.suppressed++;
      else result.findings.push(findingOf(file, rule, problem, root));
    }
  }
  return result;
}

function findingOf({ source }: JavaFile, rule: RuleName, problem: Problem, root: string): Finding {
  const { node, through = node, message, fix, generator } = problem;
  const { row, column } = node.startPosition;
  const lineCount = Math.min(through.startPosition.row - row + 1, MAX_EXCERPT_LINES);
  const lines = source.text.slice(node.startIndex - column).split('\n', lineCount);
  const { path } = source.module;
  const module =
    path === '.' ? '' : ` --module ${/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`}`;
  const command = generator?.arguments ? `beansmith generate ${generator.arguments}${module}` : null;
  return {
    rule,
    severity: RULES[rule].severity,
    file: portablePath(root, source.file),
    line: row + 1,
    column: column + 1,
    excerpt: lines.map((line) => line.slice(0, MAX_EXCERPT_WIDTH).trimEnd()).join('\n'),
    message,
    fix: generator ? `${fix} Or ${generator.purpose}${command ? `: ${command}` : '.'}` : fix,
    command,
  };
}
