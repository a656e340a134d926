import { toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { BUILT_IN_GENERATORS } from '../../src/generators/index.ts';
import { configSchema, generatorEntries } from '../../src/team/config-schema.ts';

export default function jsonSchema() {
  // A team's own generators are unknown here, so their defaults may be anything.
  const others = v.nullable(v.record(v.string(), v.unknown()));
  const defaults = v.objectWithRest(generatorEntries(BUILT_IN_GENERATORS), others);
  return `${JSON.stringify({ title: 'beansmith.json', ...toJsonSchema(configSchema(defaults)) }, null, 2)}\n`;
}
