import type { TypeUse } from '../../sources/outline.ts';
import { resolveMember } from '../../types/members.ts';
import type { Sample } from '../../types/samples.ts';
import type { Destination } from '../declaration.ts';
import { isPassable, sampleFor } from '../variables.ts';
import type { Pair } from './ordered-pairs.ts';

/** How the test builds a target with two given values. */
interface TargetSample {
  readonly pair: Pair;
  readonly low: Sample;
  readonly high: Sample;
  /** The constructor's arguments; each is the `first` value, the `second` or a fixed `sample`. */
  readonly arguments: readonly { readonly role: string; readonly sample: Sample }[];
  /** Whether the two values go into fields once the object is made. */
  readonly setsFields: boolean;
}

/** The same sample with its first number raised by one: a year later, say. */
function raised(sample: Sample): Sample {
  const text = sample.text?.replace(/\d+/, (number) => String(Number(number) + 1)) ?? null;
  return { ...sample, text, arguments: sample.arguments.map(raised) };
}

/** Null where the source shows no safe way to make a target. */
export async function planTargetSample(
  target: TypeUse,
  pair: Pair | undefined,
  destination: Destination,
): Promise<TargetSample | null> {
  const declared = await destination.types.find(target.name);
  if (!pair || !declared || declared.outline.abstract) return null;
  const low = await sampleFor(pair.first.type, pair.first.name, 0, destination);
  if (low.kind === 'null') return null;
  const values = { pair, low, high: raised(low) };
  const names = [pair.first.name, pair.second.name];
  const { outline, language } = declared;
  const constructors = outline.constructors.filter(({ visibility }) => visibility === 'public');
  const hasAll = (members: readonly { name: string }[]) =>
    names.every((wanted) => members.some(({ name }) => name === wanted));

  if (constructors.some(({ parameters }) => parameters.length === 0) && hasAll(outline.fields))
    return { ...values, arguments: [], setsFields: true };
  // A constructor with code of its own could reject the samples; a Kotlin class's rarely has any.
  const plain = constructors.find(
    ({ parameters, implicit }) => (implicit || language === 'kotlin') && hasAll(parameters),
  );
  if (!plain) return null;
  const passed = [];
  for (const { name, type } of (await resolveMember(plain, declared, destination.types)).parameters) {
    const sample = await sampleFor(type, name, 0, destination);
    if (sample.kind === 'mock' || !isPassable({ name, type, sample }, destination)) return null;
    passed.push({ role: ['first', 'second'][names.indexOf(name)] ?? 'sample', sample });
  }
  return { ...values, arguments: passed, setsFields: false };
}
