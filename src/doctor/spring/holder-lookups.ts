import type { Node } from 'web-tree-sitter';
import { simpleNameOf } from '../../support/names.ts';
import { callOf } from '../java/calls.ts';
import type { Codebase } from '../java/codebase.ts';
import type { JavaFile } from '../java/java-file.ts';
import { memo } from '../java/memo.ts';
import { escapeName } from '../java/text-index.ts';
import { holdersIn } from './holders.ts';

const HUTOOL = { qualifiedName: 'cn.hutool.extra.spring.SpringUtil', lookupMethod: 'getBean' };
/** Methods that need the context at once, unlike `lazy` and `proxy`. */
const USUAL_LOOKUPS = '(?:get|find)\\w*(?:Bean|Context|Propert|Profile|Environment)\\w*';

const searchIn = memo((codebase: Codebase) => {
  const holders = [HUTOOL, ...holdersIn(codebase)];
  const anyOf = (names: string[]) => names.map(escapeName).join('|');
  return {
    holders,
    mention: new RegExp(
      `(?:${anyOf(holders.map(({ qualifiedName }) => simpleNameOf(qualifiedName)))})\\s*\\.`,
    ),
    call: new RegExp(
      `\\b(?:${USUAL_LOOKUPS}|${anyOf(holders.map(({ lookupMethod }) => lookupMethod))})\\s*\\(`,
      'g',
    ),
  };
});

/** The calls in a file that ask a holder for something from the context. */
export function holderLookupsIn(file: JavaFile): Node[] {
  const { holders, mention, call: callPattern } = searchIn(file.codebase);
  const { text } = file.source;
  if (!mention.test(text)) return [];
  return [...file.tokensAt(callPattern)].flatMap((token) => {
    const call = callOf(token);
    if (!call) return [];
    const object = call.childForFieldName('object')?.text;
    const isOnHolder = holders.some(({ qualifiedName }) =>
      object
        ? object.endsWith(simpleNameOf(qualifiedName)) && file.candidatesFor(object).includes(qualifiedName)
        : [token.text, '*'].some((member) => text.includes(`import static ${qualifiedName}.${member};`)),
    );
    return isOnHolder ? call : [];
  });
}
