import * as nodeFs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { BeansmithError, messageOf } from '../support/errors.ts';
import { readBytes } from '../support/text-file.ts';
import { actionOf, type Change } from './plan.ts';

/** The calls that change the disk, so that tests can fail each one. */
export type Disk = Pick<
  typeof nodeFs,
  | 'mkdirSync'
  | 'writeFileSync'
  | 'chmodSync'
  | 'linkSync'
  | 'copyFileSync'
  | 'renameSync'
  | 'rmSync'
  | 'rmdirSync'
>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const beside = (file: string, role: string) =>
  path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.beansmith-${role}`);

/**
 * Makes all the changes or none. Everything that needs space is done first, beside the targets. Each target then
 * changes by one rename, so it is whole even after a kill, and undoing a step needs no space.
 */
export async function commit(
  allChanges: readonly Change[],
  root: string,
  disk: Disk = nodeFs,
): Promise<void> {
  const changes = allChanges.filter((change) => actionOf(change) !== 'unchanged');
  const undoSteps: (() => void)[] = [];
  let signal: string | undefined;
  const onSignal = (name: string) => (signal = name);
  let current: Change | undefined;

  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    for (const step of [prepare, swap]) {
      for (current of changes) {
        step(current, disk, undoSteps);
        await letSignalsArrive();
        if (signal) throw new BeansmithError('cancelled', `Interrupted by ${signal}.`);
      }
    }
    tidyUp(changes, root, disk);
  } catch (error) {
    const outcome = rollBack(undoSteps);
    if (error instanceof BeansmithError) throw new BeansmithError(error.code, `${error.message} ${outcome}`);
    const message = `Cannot write ${current?.path}: ${messageOf(error)}. ${outcome}`;
    throw new BeansmithError('write-failed', message, { cause: error });
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}

/** Signals are read in the event loop's poll phase, which one turn may have passed already. */
async function letSignalsArrive(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

function prepare({ path: name, file, before, after }: Change, disk: Disk, undoSteps: (() => void)[]): void {
  const now = readBytes(file);
  if (now && before ? !now.equals(before) : now !== before) {
    throw new BeansmithError(
      'conflict',
      `${name} changed while beansmith was running. Run the command again.`,
    );
  }
  if (after) {
    makeFolder(path.dirname(file), disk, undoSteps);
    const staged = beside(file, 'new');
    undoSteps.push(() => disk.rmSync(staged, { force: true }));
    disk.writeFileSync(staged, after, { flag: 'wx', flush: before !== null });
    if (before) disk.chmodSync(staged, nodeFs.statSync(file).mode);
  }
  if (before) {
    const backup = beside(file, 'old');
    undoSteps.push(() => disk.rmSync(backup, { force: true }));
    try {
      disk.linkSync(file, backup);
    } catch {
      // Not every file system has hard links.
      disk.copyFileSync(file, backup, nodeFs.constants.COPYFILE_EXCL);
    }
  }
}

function makeFolder(folder: string, disk: Disk, undoSteps: (() => void)[]): void {
  if (nodeFs.existsSync(folder)) return;
  makeFolder(path.dirname(folder), disk, undoSteps);
  disk.mkdirSync(folder);
  undoSteps.push(() => disk.rmdirSync(folder));
}

function swap({ file, before, after }: Change, disk: Disk, undoSteps: (() => void)[]): void {
  if (after) disk.renameSync(beside(file, 'new'), file);
  else disk.rmSync(file);
  undoSteps.push(() => (before ? disk.renameSync(beside(file, 'old'), file) : disk.rmSync(file)));
}

/** Stops at the first step that fails, because the later ones would delete the backups. */
function rollBack(undoSteps: (() => void)[]): string {
  try {
    for (const undo of undoSteps.toReversed()) undo();
    return 'Nothing was changed.';
  } catch (error) {
    return `Restoring failed too (${messageOf(error)}). Each original is beside its file, as .*.beansmith-old.`;
  }
}

/** The changes are made by now, so a leftover is no reason to fail. */
function tidyUp(changes: readonly Change[], root: string, disk: Disk): void {
  const top = nodeFs.realpathSync.native(root);
  for (const { file, before } of changes) if (before) attempt(() => disk.rmSync(beside(file, 'old')));
  for (const { file } of changes.filter(({ after }) => !after)) {
    let folder = path.dirname(file);
    while (folder !== top && attempt(() => disk.rmdirSync(folder))) folder = path.dirname(folder);
  }
}

function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
