import { isSameCode } from '../changes/merge/merge.ts';
import { Plan } from '../changes/plan.ts';
import { recordOf } from '../engine/stage.ts';
import { unique } from '../support/collections.ts';
import { BeansmithError } from '../support/errors.ts';
import { portablePath } from '../support/paths.ts';
import { type EjectedStatus, ejectedStatus } from '../team/eject.ts';
import type { Problem } from '../team/read-records.ts';
import type { GenerationRecord } from '../team/records.ts';
import { currentText, languageOfFile, type Ledger, qualifiedNameOf } from './ledger.ts';

export interface FileStatus {
  readonly path: string;
  /** A file that is both edited and outdated is `outdated`. */
  readonly status: 'current' | 'edited' | 'outdated' | 'missing';
  readonly edited: boolean;
  readonly generator: string;
  /** The qualified name that `update` and `remove` take. */
  readonly name: string;
}

export interface Status {
  readonly files: readonly FileStatus[];
  readonly templates: readonly EjectedStatus[];
  readonly problems: readonly Problem[];
}

export function textsOf({ files }: GenerationRecord): Map<string, string> {
  return new Map(files.map(({ path, lines }) => [path, lines.join('\n')]));
}

function statusOfFiles(record: GenerationRecord, today: GenerationRecord, plan: Plan): FileStatus[] {
  const [recorded, rendered] = [textsOf(record), textsOf(today)];
  return unique([...recorded.keys(), ...rendered.keys()]).map((path) => {
    const [base, next, yours] = [recorded.get(path), rendered.get(path), currentText(plan, path)];
    const isBase = (text: string | undefined) =>
      base !== undefined && text !== undefined && isSameCode(base, text, languageOfFile(path, record));
    const edited = base !== undefined && yours !== null && !isBase(yours);
    const isMissing = base !== undefined && yours === null;
    const status = isMissing ? 'missing' : !isBase(next) ? 'outdated' : edited ? 'edited' : 'current';
    return { path, status, edited, generator: record.generator, name: qualifiedNameOf(record) };
  });
}

export async function readStatus(ledger: Ledger): Promise<Status> {
  const plan = new Plan(ledger.root);
  const ejected = ejectedStatus(ledger.root, ledger.workspace);
  const files: FileStatus[] = [];
  const problems = [...ledger.problems, ...ejected.problems];
  for (const { file, record } of ledger.records) {
    try {
      files.push(...statusOfFiles(record, recordOf(await ledger.render(record)), plan));
    } catch (error) {
      if (!(error instanceof BeansmithError) || error.code === 'template') throw error;
      const path = portablePath(ledger.root, file);
      problems.push({ path, message: `${path}: ${error.message}` });
    }
  }
  return { files, templates: ejected.templates, problems };
}
