import type { Argv } from 'yargs';
import { BeansmithError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Flags } from './command.ts';

interface Declared {
  getOptions(): { key: Record<string, boolean>; array: string[]; string: string[]; boolean: string[] };
}

const usage = (message: string) => new BeansmithError('usage', message);

export interface Vocabulary {
  readonly commands: readonly string[];
  readonly generators: readonly string[];
}

/** Stands in for yargs' strict mode, whose errors suggest nothing. */
export function checkArguments(
  args: readonly string[],
  given: Flags,
  cli: Argv,
  { commands, generators }: Vocabulary,
): void {
  const words = (given._ as unknown[]).map(String);
  const [command, generator] = words;
  if (command !== undefined && !commands.includes(command)) {
    const hint = generators.includes(command)
      ? ` Did you mean "generate ${command}"?`
      : didYouMean(command, commands);
    throw usage(`Unknown command "${command}".${hint} See beansmith --help.`);
  }
  const isGenerate = command === 'generate' || command === 'g';
  if (isGenerate && generator !== undefined && !generators.includes(generator)) {
    throw usage(
      `Unknown generator "${generator}".${didYouMean(generator, generators)} Use one of: ${generators.join(', ')}.`,
    );
  }
  const path = words.slice(0, isGenerate ? 2 : 1);
  const help = ['beansmith', ...path, '--help'].join(' ');
  const {
    key: known,
    array: repeatable,
    string: takesText,
    boolean: switches,
  } = (cli as unknown as Declared).getOptions();
  for (const [name, value] of Object.entries(given).filter(([key]) => key !== '_' && key !== '$0')) {
    if (!Object.hasOwn(known, name)) {
      const flags = Object.keys(known).flatMap((flag) =>
        flag === 'tests' ? ['--tests', '--no-tests'] : `--${flag}`,
      );
      const typed = `${name.length === 1 ? '-' : '--'}${value === false ? 'no-' : ''}${name}`;
      throw usage(`Unknown flag ${typed}.${didYouMean(typed, flags)} See ${help}.`);
    }
    if (Array.isArray(value) && !repeatable.includes(name)) throw usage(`--${name} is given more than once.`);
    if (takesText.includes(name) && typeof value === 'boolean') throw usage(`--${name} needs a value.`);
  }
  // Yargs reads any value but "true" as false, which would turn --dry-run=yes into a real run.
  const valued = switches.find((name) =>
    args.some((word) => word.startsWith(`--${name}=`) && !/=(?:true|false)$/.test(word)),
  );
  if (valued) throw usage(`--${valued} takes no value. Write --${valued} or --no-${valued}.`);
  const extra = words[path.length];
  if (extra !== undefined)
    throw usage(`Unexpected argument "${extra}". Quote a value that has spaces. See ${help}.`);
}

export function parseFailure(message: string, args: readonly string[]): BeansmithError {
  if (message.startsWith('Not enough non-option arguments')) {
    return usage(
      `An argument is missing. See beansmith ${args.find((word) => !word.startsWith('-'))} --help.`,
    );
  }
  const flag = /^Not enough arguments following: (.*)/.exec(message)?.[1];
  return usage(
    flag ? `--${flag} needs a value. Write one that starts with a dash as --${flag}=-value.` : message,
  );
}
