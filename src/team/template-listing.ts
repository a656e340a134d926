import { LANGUAGE_NAMES } from '../languages/language-name.ts';
import { BUILT_IN_LAYER, filesOf, type Layer, type TemplateFile } from '../render/layers.ts';
import { compareText } from '../support/collections.ts';
import { didYouMean } from '../support/suggest.ts';
import { readText } from '../support/text-file.ts';
import { DECLARATION_FILE } from './config.ts';
import type { Workspace } from './workspace.ts';

/** For each path that any layer has, the file that wins. */
export function templatesInEffect(layers: readonly Layer[]): TemplateFile[] {
  const winners = new Map(
    layers
      .toReversed()
      .flatMap(filesOf)
      .map((template) => [template.path, template]),
  );
  return [...winners.values()].sort((left, right) => compareText(left.path, right.path));
}

const LANGUAGE = `(?:${LANGUAGE_NAMES.join('|')})`;
const PARTIAL_PATH = new RegExp(
  `^(?:(?!partials/)([^/]+)(?:/${LANGUAGE})?/partials|partials(?:/${LANGUAGE})?)/(.+)\\.hbs$`,
);
const TEMPLATE_PATH = new RegExp(`^[^/]+/${LANGUAGE}/[^/]+\\.hbs$`);

/** Which layer wins for each template, and a warning for each override that nothing will ever read. */
export function listTemplates({ layers, generators }: Workspace) {
  const folders = [...generators.map(({ name }) => name), 'partials'];
  const folderOf = ({ path }: TemplateFile) => path.split('/')[0] ?? '';
  // A pack's folder may also hold a README or a package.json.
  const all = templatesInEffect(layers).filter(
    (file) => file.path.endsWith('.hbs') || folders.includes(folderOf(file)),
  );
  const builtIn = filesOf(BUILT_IN_LAYER).map(({ path }) => path);
  const included = new Set(
    all.flatMap(({ file }) => readText(file)?.match(/(?<=\{\{~?>\s*["']?)[\w/-]+/g) ?? []),
  );

  function isRead(template: TemplateFile): boolean {
    const folder = folderOf(template);
    const [, owner = 'partials', partial] = PARTIAL_PATH.exec(template.path) ?? [];
    if (builtIn.includes(template.path) || template.path === `${folder}/${DECLARATION_FILE}`) return true;
    if (partial !== undefined) return folders.includes(owner) && included.has(partial);
    const names = generators.find(({ name }) => name === folder)?.templates ?? [];
    return TEMPLATE_PATH.test(template.path) && names.some((name) => template.path.endsWith(`/${name}.hbs`));
  }

  const used = all.filter(isRead);
  const paths = used.map(({ path }) => path);
  return {
    templates: used.map(({ path, layer }) => ({ path, layer: layer.name })),
    warnings: all
      .filter((template) => !used.includes(template))
      .map(
        ({ path, layer }) =>
          `${path} (${layer.name}) matches no template, so it has no effect.${didYouMean(path, paths)}`,
      ),
  };
}
