import type { TypeUse } from '../sources/outline.ts';
import { returnsNullable } from '../types/members.ts';
import { typeNamed } from '../types/type-use.ts';
import type { Request } from './declaration.ts';

export interface HolderAccess {
  readonly type: TypeUse;
  /** Its static method from a class to the bean. */
  readonly lookupMethod: string;
  /** Whether it is one of ours, so that a test can attach a context to it and take it away again. */
  readonly generated: boolean;
  /** Whether Kotlin can give the lookup a type argument in place of a class. */
  readonly reified: boolean;
  /** Whether the lookup is declared to give null for a missing bean. */
  readonly nullable: boolean;
}

/** The holder that the module can see. Where there is none, this run generates one. */
export async function useHolder({ project, include }: Request<unknown>): Promise<HolderAccess> {
  const existing = await project.holder();
  if (!existing) {
    const type = typeNamed(await include('context-holder'));
    const reified = project.language.value === 'kotlin';
    return { type, lookupMethod: 'getBean', generated: true, reified, nullable: false };
  }
  const { qualifiedName, lookupMethod, generated, type } = existing;
  const lookups = (type ? [type.outline, ...type.outline.nestedTypes] : [])
    .flatMap(({ methods }) => methods)
    .filter(({ name }) => name === lookupMethod);
  const nullable = lookups.some(returnsNullable);
  const reified = lookups.some(
    ({ parameters, typeParameters }) => parameters.length === 0 && typeParameters[0]?.reified,
  );
  return { type: typeNamed(qualifiedName), lookupMethod, generated, reified: reified && !nullable, nullable };
}
