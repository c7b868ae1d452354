/** The stations that a project can start from or take in. */
import { projectOf, projectWith, type Project } from '../../editing/project';
import { TEMPLATE_NAMES, templateOf } from '../../editing/templates';
import { isShippedId, SHIPPED_IDS } from '../../station/shipped';
import type { Translate } from '../../text/translate';
import { loadShipped } from '../app/shipped-files';
import { earlierProject, NEW_NAME } from './store';

export function sourceOptions(t: Translate): [string, string][] {
  const earlier = earlierProject();
  return [
    ...TEMPLATE_NAMES.map((name): [string, string] => [name, t(`editor.template.${name}`)]),
    ...SHIPPED_IDS.map((id): [string, string] => [id, t('editor.copyOf', { name: id })]),
    ...(earlier
      ? [['earlier', t('editor.earlier', { name: earlier.members[0]?.plan.name ?? '' })] as [string, string]]
      : []),
  ];
}

export function projectFrom(source: string): Project | undefined {
  const template = TEMPLATE_NAMES.find((name) => name === source);
  if (template) return projectWith(templateOf(template, NEW_NAME));
  if (!isShippedId(source)) return earlierProject();
  const loaded = loadShipped(source);
  return loaded.source && projectOf(loaded.source);
}
