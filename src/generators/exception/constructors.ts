import type { TypeUse } from '../../sources/outline.ts';
import { firstDuplicate } from '../../support/collections.ts';
import { invalidInput } from '../../support/errors.ts';
import { sample } from '../../types/samples.ts';
import { boxed, erasure, isPlain, isPrimitive, STRING, THROWABLE } from '../../types/type-use.ts';
import type { Destination } from '../declaration.ts';
import { sampleFor, type Variable } from '../variables.ts';
import type { BaseClass, BaseParameter } from './base-class.ts';

export const CONSTRUCTOR_KINDS = ['none', 'message', 'cause', 'message-cause'] as const;

type Kind = (typeof CONSTRUCTOR_KINDS)[number];

/** Where a value comes from. `base` is a parameter that exists only because the base class needs it. */
export type Role = 'message' | 'cause' | 'field' | 'base' | 'status' | 'code' | 'null';

export interface SuperArgument {
  readonly role: Role;
  readonly name: string;
  readonly type: TypeUse;
  /** The base's name for the parameter, where the argument has to be named. */
  readonly label: string | null;
}

export interface Constructor {
  readonly kind: Kind;
  readonly parameters: readonly (Variable & { readonly role: Role })[];
  readonly superArguments: readonly SuperArgument[];
  /** Whether it has a message, as a parameter or built from the fields. */
  readonly hasMessage: boolean;
  readonly hasCause: boolean;
}

/** What the exception has to offer to a base constructor. */
export interface Offer {
  readonly fields: readonly Variable[];
  readonly buildsMessage: boolean;
  readonly hasStatus: boolean;
  readonly hasCode: boolean;
}

const MESSAGE_NAME = /message|msg|reason|detail|desc|text|explanation|^(?:s|m|str|string|error|err)$/i;
const CODE_NAME = /^(?:error|err)?code$/i;

export function passes(constructor: Constructor, role: Role, name?: string): boolean {
  return constructor.superArguments.some(
    (argument) => argument.role === role && (!name || argument.name === name),
  );
}

function roleOf({ name, type, rejectsNull }: BaseParameter, offer: Offer): Role {
  const field = offer.fields.find((candidate) => candidate.name === name);
  const clashesOnNull = field?.type.nullable && (rejectsNull || isPrimitive(type));
  if (field && !clashesOnNull && erasure(boxed(field.type)) === erasure(boxed(type))) return 'field';
  if (type.dimensions > 0) return 'base';
  if (/(?:Throwable|Exception)$/.test(type.name) && type.name.startsWith('java.')) return 'cause';
  if (offer.hasStatus && /^org\.springframework\.http\.HttpStatus(?:Code)?$/.test(type.name)) return 'status';
  if (!isPlain(type, STRING.name)) return 'base';
  if (offer.hasCode && CODE_NAME.test(name)) return 'code';
  return MESSAGE_NAME.test(name) && !/code|key/i.test(name) ? 'message' : 'base';
}

function argumentsFor(
  list: readonly BaseParameter[],
  wanted: readonly Role[],
  offer: Offer,
): SuperArgument[] {
  const used = new Set<Role>();
  return list
    .filter(({ varargs }) => !varargs)
    .map((parameter) => {
      let role = roleOf(parameter, offer);
      if (role === 'message' || role === 'cause') {
        const isRepeated = used.has(role);
        used.add(role);
        if (isRepeated) role = 'base';
        else if (!wanted.includes(role)) role = parameter.rejectsNull ? 'base' : 'null';
      }
      return {
        role,
        name: role === 'message' || role === 'cause' ? role : parameter.name,
        type: parameter.type,
        label: parameter.named ? parameter.name : null,
      };
    });
}

/**
 * Ranks a base constructor. Losing the message is worst, then asking callers for more, then having to keep the
 * cause ourselves, then passing null. Handing the base a value that we have anyway is a gain.
 */
function costOf(superArguments: readonly SuperArgument[], wanted: readonly Role[]): number {
  const costs: Record<Role, number> = {
    base: 5,
    null: 1,
    message: 0,
    cause: 0,
    field: -4,
    code: -4,
    status: -4,
  };
  const lost = wanted.filter((role) => !superArguments.some((argument) => argument.role === role));
  return [
    ...superArguments.map(({ role }) => costs[role]),
    ...lost.map((role) => (role === 'message' ? 30 : 3)),
  ].reduce((sum, cost) => sum + cost, 0);
}

async function constructorFor(kind: Kind, base: BaseClass, offer: Offer, destination: Destination) {
  const takesMessage = kind.startsWith('message');
  const hasMessage = takesMessage || offer.buildsMessage;
  const hasCause = kind.endsWith('cause');
  const wanted: Role[] = [
    ...(hasMessage ? ['message' as const] : []),
    ...(hasCause ? ['cause' as const] : []),
  ];
  const superArguments = base.constructors
    .map((list) => argumentsFor(list, wanted, offer))
    .reduce((best, next) => (costOf(next, wanted) < costOf(best, wanted) ? next : best));

  const parameters: (Variable & { role: Role })[] = [];
  for (const { role, name, type } of superArguments.filter((argument) => argument.role === 'base')) {
    parameters.push({
      role,
      name,
      type,
      sample: await sampleFor(type, name, offer.fields.length, destination),
    });
  }
  if (takesMessage) {
    const text = 'sample message';
    parameters.push({
      role: 'message',
      name: 'message',
      type: STRING,
      sample: sample('string', STRING, { text }),
    });
  }
  parameters.push(
    ...offer.fields.map(({ name, type, sample }) => ({ role: 'field' as const, name, type, sample })),
  );
  if (hasCause) {
    const type = superArguments.find(({ role }) => role === 'cause')?.type ?? THROWABLE;
    const thrown = {
      ...type,
      name: type.name === THROWABLE.name ? 'java.lang.IllegalStateException' : type.name,
    };
    const causeSample = sample('new', thrown, {
      arguments: [sample('string', STRING, { text: 'sample cause' })],
    });
    parameters.push({ role: 'cause', name: 'cause', type, sample: causeSample });
  }
  const clash = firstDuplicate(parameters.map(({ name }) => name));
  if (clash) {
    throw invalidInput(
      `The constructor of ${base.type.name} has a parameter "${clash}" of another type. Match its type, or rename the field.`,
    );
  }
  return { kind, parameters, superArguments, hasMessage, hasCause };
}

export async function planConstructors(
  kinds: readonly Kind[],
  base: BaseClass,
  offer: Offer,
  destination: Destination,
): Promise<Constructor[]> {
  // A built message takes the place of the parameter, which leaves only the choice of a cause.
  const effective: readonly Kind[] = offer.buildsMessage
    ? kinds.map((kind) => (kind.endsWith('cause') ? 'cause' : 'none'))
    : kinds;
  const ordered = CONSTRUCTOR_KINDS.filter((kind) => effective.includes(kind));
  const planned = await Promise.all(ordered.map((kind) => constructorFor(kind, base, offer, destination)));
  // A base that insists on a message or a cause makes a shorter constructor ask for the same as a longer one.
  const asks = planned.map(({ parameters }) =>
    parameters
      .map(({ name }) => name)
      .sort()
      .join(),
  );
  const constructors = planned.filter((_, index) => asks.lastIndexOf(asks[index] ?? '') === index);
  const clash = firstDuplicate(
    constructors.map(({ parameters }) => parameters.map(({ type }) => erasure(type)).join()),
  );
  if (clash !== undefined) {
    throw invalidInput(`Two of the constructors would both take (${clash}). Pick fewer with --constructors.`);
  }
  return constructors;
}
