import { contextHolder } from './context-holder/index.ts';
import type { Generator } from './declaration.ts';
import { enumStrategy } from './enum-strategy/index.ts';
import { exception } from './exception/index.ts';
import { timeWindow } from './time-window/index.ts';

export const BUILT_IN_GENERATORS: readonly Generator[] = [contextHolder, exception, enumStrategy, timeWindow];
