import type { Plan } from '../changes/plan.ts';
import type { Module } from '../project/facts.ts';
import { type Registration, withEntry } from '../registration/registration.ts';
import { portablePath } from '../support/paths.ts';
import { decodeText, lineEndOf, withLf } from '../support/text-file.ts';
import { type GenerationRecord, recordFile, serializeRecord } from '../team/records.ts';
import { findNamesake } from './namesakes.ts';
import type { GeneratedFile, Generation } from './produce.ts';
import type { Target } from './target.ts';

/** Stages a generation that is new: its companions, files, registrations and record. */
export async function stageGeneration(plan: Plan, target: Target, generation: Generation): Promise<void> {
  for (const companion of generation.companions) await stageGeneration(plan, target, companion);
  for (const file of generation.files) await stageNewFile(plan, generation, file);
  for (const registration of generation.registrations)
    stageRegistration(plan, registration, generation.lineEnd);
  if (target.workspace.isConfigured) stageRecord(plan, recordOf(generation));
  for (const note of generation.notes) plan.note(note);
}

export async function stageNewFile(
  plan: Plan,
  generation: Generation,
  generated: GeneratedFile,
): Promise<void> {
  const { file, text } = generated;
  plan.create(file, text.replaceAll('\n', generation.lineEnd));
  const namesake = await findNamesake(generated, generation.invocation.destination);
  if (!namesake) return;
  const reason = `would clash with ${portablePath(plan.root, namesake)}; rename that class, or choose another name`;
  plan.replace(file, plan.read(file), { reason, forcible: false });
}

export function stageRegistration(plan: Plan, registration: Registration, projectLineEnd: string): void {
  plan.edit(registration.file, (text) =>
    withEntry(text, registration, text.includes('\n') ? lineEndOf(text) : projectLineEnd),
  );
}

export function stageRecord(
  plan: Plan,
  record: GenerationRecord,
  file = recordFile(plan.root, record),
): void {
  const existing = plan.read(file);
  const text = serializeRecord(record);
  const existingText = existing && withLf(decodeText(existing));
  // Anything but a record that this version wrote is someone else's to mend.
  const isForeign = existingText !== null && !isOwnRecord(existingText, text);
  const reason = 'is damaged or from a newer beansmith; mend or delete it, or upgrade';
  const after = existingText === text ? existing : Buffer.from(text);
  plan.replace(file, after, isForeign ? { reason, forcible: false } : null);
}

function isOwnRecord(existing: string, fresh: string): boolean {
  const versionOf = (text: string) => (JSON.parse(text) as { formatVersion?: unknown }).formatVersion;
  try {
    return versionOf(existing) === versionOf(fresh);
  } catch {
    return false;
  }
}

export function recordOf({
  invocation,
  files,
  registrations,
  neighboursHeader,
}: Generation): GenerationRecord {
  const { project, language, packageName, className } = invocation.destination;
  const relative = (file: string) => portablePath(project.build.root, file);
  return {
    generator: invocation.generator.name,
    module: project.module.path,
    language: language.name,
    package: packageName,
    name: className,
    answers: invocation.answers,
    tests: invocation.tests,
    neighboursHeader,
    registrations: registrations.map(({ kind, file, key, className }) => ({
      kind,
      path: relative(file),
      key,
      className,
    })),
    files: files.map(({ file, text }) => ({ path: relative(file), lines: text.split('\n') })),
  };
}

export function noteFormatter(plan: Plan, { formatter }: Module): void {
  if (formatter.value)
    plan.note(`The build enforces ${formatter.value.name}. Apply it with: ${formatter.value.command}`);
}
