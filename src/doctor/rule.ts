import type { Node } from 'web-tree-sitter';
import type { JavaFile } from './java/java-file.ts';
import type { Severity } from './report.ts';

/** A mistake, as a rule states it. */
export interface Problem {
  readonly node: Node;
  /** The last node to show, such as the name that follows an annotation. */
  readonly through?: Node;
  readonly message: string;
  readonly fix: string;
  readonly generator?: GeneratorAdvice | undefined;
}

export interface GeneratorAdvice {
  /** Completes "Or …:". */
  readonly purpose: string;
  /** What follows `beansmith generate`; null when the project has that code already. */
  readonly arguments: string | null;
}

export interface Rule {
  readonly severity: Severity;
  readonly summary: string;
  /** Runs on every file, so it should rule most out by their text before it touches a node. */
  check(file: JavaFile): Iterable<Problem>;
}
