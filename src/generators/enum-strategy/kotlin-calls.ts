import type { TypeUse } from '../../sources/outline.ts';
import { type Member, returnsNullable } from '../../types/members.ts';
import { boxed, erasure, isPlain, isPrimitive } from '../../types/type-use.ts';
import type { Signature } from './signature.ts';

const isMutable = ({ name }: TypeUse) => name.startsWith('kotlin.collections.Mutable');

/** Kotlin widens no number, and takes no read-only collection for a mutable one. */
function converts(from: TypeUse, to: TypeUse): boolean {
  if (isPrimitive(from) && isPrimitive(to)) return from.name === to.name;
  return !(isMutable(to) && /^java\.util\.(?:Collection|List|Map|Set)$/.test(from.name));
}

/** What Kotlin asks of a call beyond what Java does. */
export function fitsKotlin(method: Member, { parameters, returns }: Signature): boolean {
  const isKotlin = method.owner.language === 'kotlin';
  const takesEach = parameters.every(({ type: given }, index) => {
    const parameter = method.parameters[Math.min(index, method.parameters.length - 1)];
    if (!parameter) return true;
    const { type, varargs } = parameter;
    const takesNull = isKotlin ? type.nullable || !/^\p{Ll}/u.test(type.name) : !isPrimitive(type);
    const needsSpread = varargs && given.dimensions > 0 && erasure(boxed(given)) !== erasure(boxed(type));
    return converts(given, type) && (takesNull || !given.nullable) && !needsSpread;
  });
  if (!takesEach || isPlain(returns, 'void') || !method.returns) return takesEach;
  // Java's collections are mutable to Kotlin.
  const givesIt = (!isKotlin && isMutable(returns)) || converts(method.returns, returns);
  return givesIt && (returns.nullable || !returnsNullable(method));
}
