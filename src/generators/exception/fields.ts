import { BOXES } from '../../languages/primitives.ts';
import type { TypeUse } from '../../sources/outline.ts';
import { upperFirst } from '../../support/names.ts';
import { jdkType } from '../../types/catalogue.ts';
import { hierarchyOf } from '../../types/members.ts';
import type { TypeResolver } from '../../types/type-resolver.ts';
import { isPlain } from '../../types/type-use.ts';
import type { Destination } from '../declaration.ts';
import { readVariables, type Variable } from '../variables.ts';

/** Throwable's own properties, and names in the generated class and its test. */
const TAKEN_NAMES = [
  ...['message', 'localizedMessage', 'cause', 'stackTrace', 'suppressed'],
  ...['serialVersionUID', 'exception'],
];

export interface Field extends Variable {
  readonly getter: string;
  /** An exception is serializable, so a field that may not be must stay behind. */
  readonly transient: boolean;
}

export async function readFields(specs: readonly string[], destination: Destination): Promise<Field[]> {
  const taken =
    destination.language.name === 'kotlin' ? [...TAKEN_NAMES, 'ownMessage', 'ownCause'] : TAKEN_NAMES;
  const variables = await readVariables(specs, 'field', taken, destination);
  return Promise.all(
    variables.map(async (variable) => ({
      ...variable,
      getter: getterOf(variable, destination),
      transient: !(await isSerializable(variable.type, destination.types)),
    })),
  );
}

function getterOf({ name, type }: Variable, { language }: Destination): string {
  if (language.name === 'kotlin') return /^is\P{Ll}/u.test(name) ? name : `get${upperFirst(name)}`;
  return `${isPlain(type, 'boolean') ? 'is' : 'get'}${upperFirst(name)}`;
}

async function isSerializable({ name }: TypeUse, types: TypeResolver): Promise<boolean> {
  if (BOXES.has(name) || jdkType(name)?.serializable) return true;
  const declared = await types.find(name);
  if (!declared) return false;
  if (declared.outline.kind === 'enum') return true;
  const { external } = await hierarchyOf(declared, types, () => false);
  return external.some((supertype) => jdkType(supertype)?.serializable);
}
