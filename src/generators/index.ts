import { configurable } from './configurable/index.ts';
import { contextHolder } from './context-holder/index.ts';
import type { Generator } from './declaration.ts';
import { entityInjection } from './entity-injection/index.ts';
import { enumStrategy } from './enum-strategy/index.ts';
import { exception } from './exception/index.ts';
import { staticBridge } from './static-bridge/index.ts';
import { timeWindow } from './time-window/index.ts';
import { validator } from './validator/index.ts';

export const BUILT_IN_GENERATORS: readonly Generator[] = [
  contextHolder,
  exception,
  enumStrategy,
  timeWindow,
  staticBridge,
  entityInjection,
  configurable,
  validator,
];
