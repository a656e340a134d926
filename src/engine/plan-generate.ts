import nodePlop from 'node-plop';
import { Plan } from '../changes/plan.ts';
import { findGenerator } from '../team/workspace.ts';
import type { Wishes } from './invocation.ts';
import { registerGenerators, RUN, type Run } from './plop-generators.ts';
import type { Target } from './target.ts';

/** Runs a generator through plop, and gives the plan that it staged. */
export async function planGenerate(target: Target, generatorName: string, wishes: Wishes): Promise<Plan> {
  const { name } = findGenerator(target.workspace, generatorName);
  const plop = await nodePlop();
  registerGenerators(plop, target.workspace.generators);
  const run: Run = { target, wishes, plan: new Plan(target.project.build.root) };
  const { failures } = await plop.getGenerator(name).runActions({ [RUN]: run });
  if (failures.length > 0) throw run.failure;
  return run.plan;
}
