import { isAtLeast } from '../../support/versions.ts';
import type { JavaType } from '../java/java-type.ts';
import {
  ASYNC,
  CACHING,
  COMPONENT,
  PROXIED_SCOPE,
  SCOPE,
  SECURED,
  TRANSACTIONAL,
  VALIDATED,
} from './annotations.ts';
import { applicationsLoading } from './applications.ts';
import { isRegistered } from './beans.ts';
import { aspectAdvising } from './pointcuts.ts';
import { resourcesOf } from './resources.ts';

const BOOT_APPLICATION = /@SpringBootApplication/;
const WEAVES_INSTEAD = /AdviceMode\.ASPECTJ|mode="aspectj"/;
const ASKS_FOR_SUBCLASSES = /proxyTargetClass\s*=\s*true|proxy-target-class="true"/;
const ASKS_FOR_INTERFACES = /proxy-?target-?class\s*[=:]\s*false/i;

interface Feature {
  readonly annotations: readonly string[];
  /** Java or XML that turns it on. */
  readonly enabledBy: RegExp;
  readonly onInBoot?: true;
  /** It keeps to interfaces even where Boot proxies by subclassing. */
  readonly prefersInterfaces?: true;
}

const FEATURES: readonly Feature[] = [
  {
    annotations: TRANSACTIONAL,
    enabledBy: /@EnableTransactionManagement|<tx:annotation-driven/,
    onInBoot: true,
  },
  { annotations: CACHING, enabledBy: /@EnableCaching|<cache:annotation-driven/ },
  { annotations: SECURED, enabledBy: /@Enable(?:Global)?MethodSecurity|pre-post-annotations="enabled"/ },
  { annotations: ASYNC, enabledBy: /@EnableAsync|<task:annotation-driven/, prefersInterfaces: true },
];
const ASPECTS_ENABLED = /@EnableAspectJAutoProxy|<aop:aspectj-autoproxy/;

/** What makes Spring wrap this bean in a generated subclass, such as `@Transactional`; undefined if nothing does. */
export function reasonForSubclassProxy(type: JavaType): string | undefined {
  if (!type.isConcrete || type.is('final') || !(type.has(COMPONENT) || isRegistered(type))) return undefined;
  const scope = type.annotation(SCOPE);
  const scoped =
    type.annotation(PROXIED_SCOPE) ?? (scope?.node.text.includes('TARGET_CLASS') ? scope : undefined);
  if (scoped && !/\b(?:NO|INTERFACES|DEFAULT)\b/.test(scoped.node.text)) return `@${scoped.name}`;

  const { codebase, source } = type.file;
  const { configuration } = resourcesOf(codebase);
  const configures = (pattern: RegExp) =>
    pattern.test(configuration) || codebase.index.matching(pattern).length > 0;
  const isBoot =
    isAtLeast(source.module.springBoot.value, '2') || codebase.index.matching(BOOT_APPLICATION).length > 0;
  const lineage = type.lineage();
  const hasInterfaces =
    lineage.some((each) => each.interfaceNames.length > 0) || !!lineage.at(-1)!.superclassName;
  const subclassesAlways =
    (isBoot && !ASKS_FOR_INTERFACES.test(configuration)) || configures(ASKS_FOR_SUBCLASSES);
  if ((hasInterfaces && !subclassesAlways) || configures(WEAVES_INSTEAD)) return undefined;

  // A library cannot turn a feature on, but it counts on its users to.
  const isLibrary = applicationsLoading(type.file).length === 0;
  const advisable = lineage.flatMap((each) => [
    each,
    ...each.methods.filter((method) => !method.is('private')),
  ]);
  for (const { annotations, enabledBy, onInBoot, prefersInterfaces } of FEATURES) {
    const annotation = advisable.map((each) => each.annotation(annotations)).find(Boolean);
    if (!annotation || (prefersInterfaces && hasInterfaces)) continue;
    if ((onInBoot && isBoot) || isLibrary || configures(enabledBy)) return `@${annotation.name}`;
  }
  if (isBoot && type.has(VALIDATED) && source.module.libraries.main.has('validation')) return '@Validated';
  const aspect = isBoot || configures(ASPECTS_ENABLED) ? aspectAdvising(type) : undefined;
  return aspect && `the aspect ${aspect}`;
}
