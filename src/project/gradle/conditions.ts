import { splitOutsideBrackets, stringsIn, unwrapped } from './script.ts';
import type { GradleProject } from './settings.ts';

/** Null where only running the script could tell. */
export type Verdict = boolean | null;

const SUBJECT = /(?:(?:it|project|subproject|sub|p)\.)?(name|path)\b/.source;
const COMPARISON = new RegExp(
  `^${SUBJECT}\\s*(==|!=|!?in\\b|\\.(?:equals|startsWith|endsWith|contains)\\b)([^]+)`,
);
const MEMBERSHIP = new RegExp(`^(?:listOf|setOf)?([[(][^]*[\\])])\\.contains\\(${SUBJECT}\\)$`);

/** Decides a condition that tests only the project's name or path. */
export function holds(condition: string, project: GradleProject): Verdict {
  const text = unwrapped(condition);
  for (const [operator, decisive] of [
    ['||', true],
    ['&&', false],
  ] as const) {
    const parts = splitOutsideBrackets(text, operator);
    if (parts.length < 2) continue;
    const verdicts = parts.map((part) => holds(part, project));
    return verdicts.includes(decisive) ? decisive : verdicts.includes(null) ? null : !decisive;
  }
  if (text.startsWith('!')) return not(holds(text.slice(1), project));

  const membership = MEMBERSHIP.exec(text);
  if (membership) return holds(`${membership[2]} in ${membership[1]}`, project);
  const [, subject, operator, operand = ''] = COMPARISON.exec(text) ?? [];
  const values = stringsIn(operand);
  const [value] = values;
  if (value === undefined || operand.includes('$')) return null;
  const own = subject === 'path' ? project.path : project.path.slice(project.path.lastIndexOf(':') + 1);
  if (operator === '.startsWith') return own.startsWith(value);
  if (operator === '.endsWith') return own.endsWith(value);
  if (operator === '.contains') return own.includes(value);
  return values.includes(own) !== operator!.startsWith('!');
}

export function not(verdict: Verdict): Verdict {
  return verdict === null ? null : !verdict;
}

/** Whether a block of `owner`'s script configures `project`; undefined for a block that selects no projects. */
export function selects(head: string, owner: GradleProject, project: GradleProject): Verdict | undefined {
  const below = owner.path.replace(/:?$/, ':');
  const isDescendant = project !== owner && project.path.startsWith(below);
  const named = (text: string) =>
    stringsIn(text).some((name) => project.path === (name.startsWith(':') ? name : below + name));

  const selection = /^configure\s*\(([^]+)\)$/.exec(head)?.[1]?.trim() ?? head;
  const [, group, rest = ''] =
    /^(?:(?:rootP|p)roject\.)?(allprojects|subprojects)\b([^]*)/.exec(selection) ?? [];
  if (group) {
    if (!isDescendant && !(group === 'allprojects' && project === owner)) return false;
    if (/^(?:\.each|\.forEach)?$/.test(rest)) return true;
    if (/^\s*-\s*(?:\[|listOf\(|setOf\()?project\(/.test(rest)) return !named(rest);
    const [, filter, condition] =
      /^\s*\.(findAll|filter|filterNot)\s*\(?\{(?:\s*\w+\s*->)?([^]+)\}\)?$/.exec(rest) ?? [];
    if (!condition) return null;
    return filter === 'filterNot' ? not(holds(condition, project)) : holds(condition, project);
  }
  if (/^(?:\[|listOf\()?\s*project\s*\(/.test(selection)) return named(selection);
  if (selection === 'rootProject') return project.path === ':';
  return selection === head ? undefined : null;
}
