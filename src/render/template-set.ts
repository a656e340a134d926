import Handlebars from 'handlebars';
import { BeansmithError, messageOf } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { readText } from '../support/text-file.ts';
import type { Helper } from './helpers.ts';
import { findTemplate, type Layer, partialPaths, type TemplateFile } from './layers.ts';
import { DEFINED, INLINE, parseStrictly, templateError } from './strict-syntax.ts';

/** A partial may call itself on a smaller value, so a cycle shows only as endless depth. */
const MAX_PARTIAL_DEPTH = 40;

type Helpers = Readonly<Record<string, Helper>>;

interface Compiled {
  readonly run: Handlebars.TemplateDelegate;
  readonly partials: ReadonlyMap<string, string>;
}

/** Its own instance, so that nothing leaks to or from the Handlebars that plop shares with other packs. */
const handlebars = Handlebars.create();

/** By file and content, so a run of many generations compiles each template once and never serves an old one. */
const compiled = new Map<string, Compiled & { source: string }>();

/** The templates of one generator in one language, as the layers resolve them. */
export class TemplateSet {
  readonly #layers: readonly Layer[];
  readonly #generator: string;
  readonly #language: string;
  readonly #loaded = new Map<string, Compiled>();
  readonly #partials = new Map<string, TemplateFile | undefined>();

  constructor(layers: readonly Layer[], generator: string, language: string) {
    this.#layers = layers;
    this.#generator = generator;
    this.#language = language;
  }

  find(name: string): TemplateFile | undefined {
    return findTemplate(this.#layers, `${this.#generator}/${this.#language}/${name}.hbs`);
  }

  get(name: string): TemplateFile {
    const template = this.find(name);
    if (template) return template;
    throw templateError(
      `${this.#generator}/${this.#language}/${name}.hbs`,
      'no template layer has this file.',
    );
  }

  render(template: TemplateFile, model: object, helpers: Helpers): string {
    const runtimeHelpers = { ...locatedHelpers(helpers), [DEFINED]: defined };
    const stack: string[] = [];

    const run = (file: string, context: unknown, data?: unknown): string => {
      const { run: template, partials } = this.#load(file, Object.keys(helpers));
      const callable = [...partials].map(([key, place]) => {
        const partial = (inner: unknown, options: { data?: unknown }) =>
          runPartial(key, place, inner, options.data);
        return [key, partial as Handlebars.TemplateDelegate] as const;
      });
      return template(context, { helpers: runtimeHelpers, partials: Object.fromEntries(callable), data });
    };

    const runPartial = (key: string, place: string, context: unknown, data: unknown): string => {
      const name = key.replace(INLINE, '');
      if (stack.length >= MAX_PARTIAL_DEPTH) {
        const cycle = [...stack.slice(stack.lastIndexOf(name)), name].join(' > ');
        throw templateError(place, `the partials include each other without end: ${cycle}.`);
      }
      stack.push(name);
      const text = run(this.#partial(name, place).file, context, data);
      stack.pop();
      if (key.endsWith(INLINE)) return text.trim();
      return text === '' || text.endsWith('\n') ? text : `${text}\n`;
    };

    return run(template.file, model);
  }

  #partial(name: string, place: string): TemplateFile {
    const paths = partialPaths(this.#generator, this.#language, name);
    if (!this.#partials.has(name)) this.#partials.set(name, findTemplate(this.#layers, ...paths));
    const partial = this.#partials.get(name);
    if (!partial)
      throw templateError(place, `unknown partial "${name}". Add ${paths.at(-1)} to your templates.`);
    return partial;
  }

  #load(file: string, helperNames: readonly string[]): Compiled {
    const loaded = this.#loaded.get(file) ?? compile(file, helperNames);
    this.#loaded.set(file, loaded);
    return loaded;
  }
}

function compile(file: string, helperNames: readonly string[]): Compiled {
  const source = readText(file) ?? '';
  const known = compiled.get(file);
  if (known?.source === source) return known;
  const { program, partials } = parseStrictly(source, file, helperNames);
  const fresh = { source, partials, run: handlebars.compile(program, { noEscape: true }) };
  compiled.set(file, fresh);
  return fresh;
}

function defined(this: unknown, value: unknown, name: string, place: string): unknown {
  if (value !== undefined) return value;
  const inScope = typeof this === 'object' && this !== null ? Object.keys(this) : [];
  throw templateError(
    place,
    `unknown variable "${name}".${name.includes('.') ? '' : didYouMean(name, inScope)}`,
  );
}

/** The parser hands each helper its place first, and Handlebars its options last. */
function locatedHelpers(helpers: Helpers): Helpers {
  const located = Object.entries(helpers).map(([name, helper]): [string, Helper] => [
    name,
    (place, ...values) => {
      try {
        return helper(...values.slice(0, -1));
      } catch (error) {
        const reason = error instanceof BeansmithError ? error.message : `${messageOf(error)}.`;
        throw templateError(String(place), `helper "${name}" failed: ${reason}`, error);
      }
    },
  ]);
  return Object.fromEntries(located);
}
