import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { Plan } from '../changes/plan.ts';
import { LANGUAGE_NAMES } from '../languages/language-name.ts';
import { findTemplate, type TemplateFile } from '../render/layers.ts';
import { unique } from '../support/collections.ts';
import { BeansmithError } from '../support/errors.ts';
import { portablePath } from '../support/paths.ts';
import { didYouMean } from '../support/suggest.ts';
import { readText } from '../support/text-file.ts';
import { FORMAT_VERSION, PROJECT_TEMPLATES, STATE_FOLDER } from './config.ts';
import { closedObject } from './json-file.ts';
import { readStored } from './read-records.ts';
import { templatesInEffect } from './template-listing.ts';
import { findGenerator, type Workspace } from './workspace.ts';

const EJECTED_FOLDER = `${STATE_FOLDER}/ejected`;
const SHARED = 'partials';

const originSchema = closedObject({ formatVersion: v.literal(FORMAT_VERSION), sha256: v.string() });

export interface EjectedStatus {
  readonly path: string;
  /** `outdated` when the template that it was copied from has changed since, or is gone. */
  readonly status: 'current' | 'outdated';
}

const originals = ({ layers }: Workspace) => layers.filter(({ name }) => name !== 'project');
const textOf = ({ file }: TemplateFile) => readText(file) ?? '';
const digest = (template: TemplateFile) => createHash('sha256').update(textOf(template)).digest('hex');

function select(
  workspace: Workspace,
  generator: string,
  name: string | undefined,
  languages: readonly string[],
) {
  const inLanguage = templatesInEffect(originals(workspace)).filter((template) => {
    const language = LANGUAGE_NAMES.find((candidate) => template.path.split('/')[1] === candidate);
    return template.path.endsWith('.hbs') && (!language || languages.includes(language));
  });
  const below = (folder: string) => inLanguage.filter((template) => template.path.startsWith(`${folder}/`));
  if (name === undefined) return below(generator);
  const isNamed = (template: TemplateFile) =>
    `/${template.path}`.endsWith(`/${name.replace(/\.hbs$/, '')}.hbs`);
  const matches = [below(generator), below(SHARED)]
    .map((group) => group.filter(isNamed))
    .find(({ length }) => length > 0);
  if (matches) return matches;
  const names = unique(below(generator).map((template) => path.posix.basename(template.path, '.hbs')));
  throw new BeansmithError(
    'usage',
    `${generator} has no template "${name}".${didYouMean(name, names)} It has: ${names.join(', ')}.`,
  );
}

/** Copies a generator's templates, or the shared `partials`, into the project, and notes what they were. */
export function planEject(
  root: string,
  workspace: Workspace,
  generator: string,
  name: string | undefined,
  languages: readonly string[],
): Plan {
  if (generator !== SHARED) findGenerator(workspace, generator);
  const templates = select(workspace, generator, name, languages);
  if (templates.length === 0) {
    throw new BeansmithError(
      'unsupported',
      `${generator} has no ${languages.join(' or ')} templates outside this project.`,
    );
  }
  const plan = new Plan(root);
  for (const template of templates)
    plan.create(path.join(root, PROJECT_TEMPLATES, template.path), textOf(template));
  for (const template of templates) {
    const origin = JSON.stringify({ formatVersion: FORMAT_VERSION, sha256: digest(template) }, null, 2);
    plan.replace(path.join(root, EJECTED_FOLDER, `${template.path}.json`), Buffer.from(`${origin}\n`));
  }
  plan.note('Delete the copies that you do not change, so that fixes to those templates still reach you.');
  return plan;
}

export function ejectedStatus(root: string, workspace: Workspace) {
  const { found, problems } = readStored(root, EJECTED_FOLDER, originSchema);
  const templates = found.flatMap(({ file, content }): EjectedStatus[] => {
    const name = portablePath(path.join(root, EJECTED_FOLDER), file).replace(/\.json$/, '');
    const original = findTemplate(originals(workspace), name);
    const status = original && digest(original) === content.sha256 ? 'current' : 'outdated';
    const copy = `${PROJECT_TEMPLATES}/${name}`;
    return existsSync(path.join(root, copy)) ? [{ path: copy, status }] : [];
  });
  return { templates, problems };
}
