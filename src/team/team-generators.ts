import { camelCase } from 'change-case';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { COMMON_OPTION_NAMES } from '../generators/common-options.ts';
import type { Answer, Destination, FileSpec, Generator, Option } from '../generators/declaration.ts';
import { BUILT_IN_GENERATORS } from '../generators/index.ts';
import { itemsUpTo, readVariables, variableNameIn } from '../generators/variables.ts';
import { LANGUAGE_NAMES, type LanguageName } from '../languages/language-name.ts';
import { findTemplate, type Layer } from '../render/layers.ts';
import { compareText, unique } from '../support/collections.ts';
import { BeansmithError, invalidInput } from '../support/errors.ts';
import { DECLARATION_FILE, FORMAT_VERSION } from './config.ts';
import { closedObject, type JsonFile, oneOf, readJsonFile } from './json-file.ts';

const KEBAB_CASE = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;
const matching = (pattern: RegExp, message: string) => v.pipe(v.string(), v.regex(pattern, message));

const optionSchema = closedObject({
  type: oneOf(['boolean', 'string', 'list', 'choice', 'choices', 'type', 'variables']),
  describe: v.string(),
  default: v.optional(v.union([v.boolean(), v.string(), v.array(v.string())])),
  required: v.optional(v.boolean()),
  choices: v.optional(v.array(v.string())),
  pattern: v.optional(v.string()),
});

const declarationSchema = closedObject({
  formatVersion: v.optional(v.literal(FORMAT_VERSION)),
  summary: v.string(),
  examples: v.optional(v.array(v.string()), []),
  className: v.optional(
    closedObject({ default: v.optional(v.string()), suffix: v.optional(v.string()) }),
    {},
  ),
  requires: v.optional(
    v.array(oneOf(['spring-context', 'spring-web', 'spring-tx', 'jpa', 'validation'])),
    [],
  ),
  options: v.optional(
    v.record(matching(KEBAB_CASE, 'must be in lower case, with dashes.'), optionSchema),
    {},
  ),
  files: v.optional(
    v.array(
      closedObject({
        template: matching(/^[\w-]+$/, 'must be a file name without its .hbs.'),
        className: v.optional(
          matching(/^(?:[\p{L}\p{Nd}_]|\{\{name\}\})+$/u, 'must be like {{name}}Impl.'),
          '{{name}}',
        ),
        role: v.optional(oneOf(['main', 'test']), 'main'),
      }),
    ),
  ),
});

type DeclaredOption = v.InferOutput<typeof optionSchema>;

/** The generators that the layers declare with a `generator.json` beside their templates. */
export function teamGenerators(layers: readonly Layer[]): Generator[] {
  const names = unique(layers.flatMap(({ folder }) => (existsSync(folder) ? readdirSync(folder) : [])));
  return names.sort(compareText).flatMap((name) => {
    const declaration = findTemplate(layers, `${name}/${DECLARATION_FILE}`);
    const json = declaration && readJsonFile(declaration.file, 'config');
    if (!json) return [];
    if (
      !KEBAB_CASE.test(name) ||
      name === 'partials' ||
      BUILT_IN_GENERATORS.some((other) => other.name === name)
    ) {
      const rule = "A generator's folder needs a name of its own, in lower case with dashes.";
      throw new BeansmithError('config', `${json.file}: "${name}" cannot be declared. ${rule}`);
    }
    return [toGenerator(name, json, layers)];
  });
}

function toGenerator(name: string, json: JsonFile, layers: readonly Layer[]): Generator {
  const { summary, examples, className, requires, options, files } = json.validate(declarationSchema);
  const defaultFiles = (language: LanguageName, hasSpock: boolean): FileSpec[] => [
    { template: 'class', className: '{{name}}', role: 'main' },
    ...(findTemplate(layers, `${name}/${language}/${hasSpock ? 'spec' : 'test'}.hbs`)
      ? [{ template: 'test', className: '{{name}}', role: 'test' } as const]
      : []),
  ];
  const declared = Object.entries(options);
  return {
    name,
    summary,
    examples,
    className,
    requires,
    templates: (files?.map(({ template }) => template) ?? ['class', 'test']).flatMap((template) => [
      template,
      template.replace(/test$/, 'spec'),
    ]),
    languages: LANGUAGE_NAMES.filter((language) =>
      layers.some((l) => existsSync(path.join(l.folder, name, language))),
    ),
    options: Object.fromEntries(declared.map(([key, option]) => [key, toOption(key, option, json)])),
    async plan(request) {
      const values: Record<string, unknown> = {};
      for (const [key, option] of declared)
        values[camelCase(key)] = await valueOf(option, request.answers[key], request);
      const specs = files ?? defaultFiles(request.language.name, request.testFramework === 'spock');
      return {
        model: { options: values },
        files: specs.map((spec) => ({
          ...spec,
          className: spec.className.replaceAll('{{name}}', request.className),
        })),
      };
    },
  };
}

async function valueOf({ type }: DeclaredOption, answer: Answer | undefined, destination: Destination) {
  if (type === 'type' && typeof answer === 'string')
    return destination.types.resolve(answer, { allowVoid: true });
  if (type === 'variables' && typeof answer === 'object')
    return readVariables(answer, 'variable', [], destination);
  return answer ?? null;
}

function toOption(name: string, declared: DeclaredOption, json: JsonFile): Option {
  const fail = (key: string[], message: string) => json.errorAt(['options', name, ...key], message);
  const { type, choices, pattern } = declared;
  if (COMMON_OPTION_NAMES.includes(name) || name.startsWith('no-'))
    throw fail([], 'is a flag of beansmith itself.');
  if (type.startsWith('choice') !== Boolean(choices?.length)) {
    throw fail(['choices'], 'must list the values of a "choice" or "choices" option, and only of those.');
  }
  const shape =
    type === 'boolean' ? 'boolean' : ['list', 'choices', 'variables'].includes(type) ? 'object' : 'string';
  if (declared.default !== undefined && typeof declared.default !== shape) {
    throw fail(['default'], `must be ${shape === 'object' ? 'a list' : `a ${shape}`}.`);
  }
  let expression: RegExp | undefined;
  try {
    expression = pattern === undefined ? undefined : new RegExp(`^(?:${pattern})$`, 'u');
  } catch {
    throw fail(['pattern'], 'is not a regular expression.');
  }
  const checkPattern = (value: string) => {
    if (expression?.test(value) === false) throw invalidInput(`"${value}" does not match ${pattern}.`);
  };
  const specifics: Partial<Record<typeof type, Partial<Option>>> = {
    type: {
      type: 'string',
      form: 'type',
      check: (value, { types }) => types.resolve(value, { allowVoid: true }),
    },
    variables: {
      type: 'list',
      form: 'name:type',
      identify: variableNameIn,
      check: (spec, destination, earlier) =>
        readVariables(itemsUpTo(spec, earlier[name]), 'variable', [], destination),
    },
  };
  return { ...declared, form: 'text', check: checkPattern, ...specifics[type] } as Option;
}
