import type { Destination, FileSpec } from '../declaration.ts';
import type { Mode } from './registration-mode.ts';

interface FilterPlan {
  readonly files: readonly FileSpec[];
  /** The filter's class, if it is to be registered as a bean beside the holder. */
  readonly beans: readonly string[];
  readonly notes: readonly string[];
}

export const NO_FILTER: FilterPlan = { files: [], beans: [], notes: [] };

/** The servlet filter that binds each request to its own application's context. */
export function planFilter(mode: Mode, { project, className }: Destination): FilterPlan {
  const { main } = project.module.libraries;
  if (!main.has('spring-web') || !main.has('servlet')) {
    const note = 'The servlet filter was skipped, because this module lacks spring-web or the servlet API.';
    return { ...NO_FILTER, notes: [note] };
  }
  const filter = `${className}Filter`;
  const isBean = mode !== 'xml' && mode !== 'manual';
  const isMappedByBoot = isBean && (mode !== 'scan' || main.has('spring-boot'));
  return {
    files: [{ template: 'filter', className: filter, role: 'main', isBean: true }],
    beans: isBean ? [filter] : [],
    notes: isMappedByBoot ? [] : [`Map ${filter} to /* in each web application, ahead of its other filters.`],
  };
}
