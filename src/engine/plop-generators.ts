import type { NodePlopAPI } from 'node-plop';
import { applyPlan } from '../changes/apply.ts';
import { Plan } from '../changes/plan.ts';
import { COMMON_OPTION_NAMES } from '../generators/common-options.ts';
import type { Generator } from '../generators/declaration.ts';
import { resolveInvocation, type Wishes } from './invocation.ts';
import { plopPrompts } from './plop-prompts.ts';
import { produce } from './produce.ts';
import { noteFormatter, stageGeneration } from './stage.ts';
import { openTarget, type Target, type TargetOptions } from './target.ts';

/** Where beansmith's own callers put their run among plop's answers. */
export const RUN = Symbol('beansmith run');

export interface Run {
  readonly target: Target;
  readonly wishes: Wishes;
  readonly plan: Plan;
  /** Plop reduces an error to its message, so the error itself is handed back here. */
  failure?: unknown;
}

export interface PlopSettings extends TargetOptions {
  readonly force?: boolean | undefined;
}

type PlopAnswers = Readonly<Record<string, unknown>> & { readonly [RUN]?: Run };

async function stage(generator: Generator, { target, wishes, plan }: Run): Promise<void> {
  const invocation = await resolveInvocation(target, generator, wishes);
  await stageGeneration(plan, target, await produce(target, invocation));
  noteFormatter(plan, target.project.module);
}

/** Under stock plop nobody else holds the plan, so the action applies it too. An empty answer takes the default. */
async function runStandalone(
  generator: Generator,
  answers: PlopAnswers,
  settings: PlopSettings,
): Promise<string> {
  const given = Object.entries(answers).filter(
    ([, value]) => value !== '' && !(Array.isArray(value) && value.length === 0),
  );
  const common = Object.fromEntries(given) as Wishes & PlopSettings;
  const options = Object.fromEntries(
    given.filter(([name]) => !COMMON_OPTION_NAMES.includes(name) && name in generator.options),
  );
  const target = await openTarget({ ...settings, ...common });
  const plan = new Plan(target.project.build.root);
  await stage(generator, { target, plan, wishes: { ...common, options } });
  const { files, notes } = await applyPlan(plan, { force: settings.force });
  return ['', ...files.map(({ action, path }) => `${action} ${path}`), ...notes].join('\n');
}

/** Registers each generator with one action, which stages its files in a plan. */
export function registerGenerators(
  plop: NodePlopAPI,
  generators: readonly Generator[],
  settings: PlopSettings = {},
) {
  for (const generator of generators) {
    const action = async (answers: PlopAnswers, { force }: { force?: boolean }) => {
      const run = answers[RUN];
      if (!run) return runStandalone(generator, answers, { ...settings, force: settings.force || force });
      await stage(generator, run).catch((error: unknown) => {
        run.failure = error;
        throw error;
      });
      return 'staged';
    };
    plop.setGenerator(generator.name, {
      description: generator.summary,
      prompts: plopPrompts(generator),
      actions: [action],
    });
  }
}
