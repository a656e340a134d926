import type { TypeUse } from '../sources/outline.ts';
import { typeNamed } from '../types/type-use.ts';
import type { Request } from './declaration.ts';

export interface HolderAccess {
  readonly type: TypeUse;
  /** Its static method from a class to the bean. */
  readonly lookupMethod: string;
  /** Whether it is one of ours, so that a test can attach a context to it and take it away again. */
  readonly generated: boolean;
}

/** The holder that the module can see. Where there is none, this run generates one. */
export async function useHolder({ project, include }: Request<unknown>): Promise<HolderAccess> {
  const existing = await project.holder();
  if (!existing)
    return { type: typeNamed(await include('context-holder')), lookupMethod: 'getBean', generated: true };
  const { qualifiedName, lookupMethod, generated } = existing;
  return { type: typeNamed(qualifiedName), lookupMethod, generated };
}
