/** The editor's work as the browser keeps it between visits. Unlike a station file, it remembers what is only proposed. */
import { isContainer } from '../files/validate';
import { pointsOf, sourceOf, type Project } from './project';

const FORMAT = 'jop-editor/1';

export const savedText = (project: Project): string => JSON.stringify({ format: FORMAT, project });

/** Undefined if the text is damaged, or of a later version. */
export function projectIn(text: string): Project | undefined {
  try {
    const saved: unknown = JSON.parse(text);
    if (!isContainer(saved) || saved.format !== FORMAT) return undefined;
    const project = saved.project as Project;
    const isWhole = sourceOf(project).stations.length > 0 && project.members.flatMap(pointsOf).length > 0;
    return isWhole && project.timetables.every(({ trains }) => Array.isArray(trains)) ? project : undefined;
  } catch {
    return undefined;
  }
}
