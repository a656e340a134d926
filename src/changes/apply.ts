import { BeansmithError } from '../support/errors.ts';
import { commit } from './commit.ts';
import { type Action, actionOf, type Plan } from './plan.ts';

export interface FileResult {
  /** Relative to the project root, with forward slashes. */
  readonly path: string;
  readonly action: Action;
}

/** What a run did, or with `dryRun` would do. */
export interface Result {
  readonly files: readonly FileResult[];
  readonly notes: readonly string[];
}

/** Nothing was written, because of the files whose action is `conflict`. */
export class ConflictError extends BeansmithError {
  readonly result: Result;

  constructor(message: string, result: Result) {
    super('conflict', message);
    this.result = result;
  }
}

export interface ApplyOptions {
  /** Work everything out and fail as a real run would, but write nothing. */
  readonly dryRun?: boolean | undefined;
  /** Overwrite or delete files that have other content. */
  readonly force?: boolean | undefined;
}

export async function applyPlan(plan: Plan, { dryRun, force }: ApplyOptions): Promise<Result> {
  for (const change of plan.conflicts)
    if (force && change.conflict?.forcible) plan.resolve(change, 'overwrite');
  const files = plan.changes.map((change) => ({ path: change.path, action: actionOf(change) }));
  const result = { files, notes: plan.notes };
  if (plan.conflicts.length > 0) {
    const reasons = plan.conflicts.map(({ path, conflict }) => `${path} ${conflict?.reason}.`);
    throw new ConflictError(`${reasons.join('\n')}\nNothing was written.`, result);
  }
  if (!dryRun) await commit(plan.changes, plan.root);
  return result;
}
