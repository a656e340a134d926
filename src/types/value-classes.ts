import type { TypeUse } from '../sources/outline.ts';
import { simpleNameOf } from '../support/names.ts';
import type { TypeResolver } from './type-resolver.ts';

const STANDARD = /^kotlin\.(?:Result|time\.Duration|U(?:Byte|Short|Int|Long))$/;

/** Whether the type is one of Kotlin's value classes, which the JVM sees as the value inside. */
export async function isValueClass({ name, dimensions }: TypeUse, types: TypeResolver): Promise<boolean> {
  if (dimensions > 0) return false;
  const annotations = (await types.find(name))?.outline.annotations ?? [];
  return (
    STANDARD.test(name) || annotations.some((annotation) => simpleNameOf(annotation.name) === 'JvmInline')
  );
}
