/** The stations of an area: which is being drawn, where each stands, and one more to join on. */
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { joined, pointsOf, projectOf, type Member, type Project } from '../../editing/project';
import { NOTHING } from '../../editing/selection';
import { parsePoint, plus, pointKey, minus } from '../../station/grid';
import { loadLayout } from '../../station/load';
import { readPicked } from '../app/picked-files';
import { useT } from '../app/preferences';
import { reject } from '../app/store';
import { Check, Choice } from '../parts/fields';
import { IconButton } from '../parts/IconButton';
import { Table } from '../parts/Table';
import { Typed } from '../parts/Typed';
import { projectFrom, sourceOptions } from './sources';
import { commit, useEditor } from './store';

/** The area's links move with the station whose track they end on, and go with it. */
function withMember(project: Project, index: number, member: Member | undefined): Project {
  const before = project.members[index] as Member;
  const own = new Set(pointsOf(before).map(pointKey));
  const follow = (at: string) =>
    member && own.has(at) ? pointKey(plus(parsePoint(at), minus(member.offset, before.offset))) : at;
  return {
    ...project,
    members: member ? project.members.with(index, member) : project.members.toSpliced(index, 1),
    links: project.links
      .filter(({ from, to }) => member ?? !(own.has(from) || own.has(to)))
      .map((link) => ({ ...link, from: follow(link.from), to: follow(link.to) })),
  };
}

const drawing = (active: number, member: Member | undefined) => ({
  active,
  tab: 'drawing' as const,
  selection: NOTHING,
  revealed: member && pointsOf(member)[0],
});

export function AreaTab() {
  const t = useT();
  const project = useEditor((state) => state.project);
  const [source, setSource] = useState('loop');
  const [inNewRow, setInNewRow] = useState(false);
  const join = (other: Project | undefined) => {
    const area = (other?.members ?? []).reduce((sum, { plan }) => joined(sum, plan, inNewRow), project);
    commit(area, drawing(area.members.length - 1, area.members.at(-1)));
  };
  const joinFile = async (picked: File[]) => {
    const read = await readPicked(picked);
    const [file] = read.ok ? read.value.files : [];
    const loaded = read.ok && file ? loadLayout(file, read.value.open) : read;
    if ('source' in loaded && loaded.source) join(projectOf(loaded.source));
    else if (!loaded.ok) reject(loaded.problems);
  };
  const rows = project.members.map((member, index) => ({
    key: index,
    cells: [
      member.plan.name,
      <Typed
        key="offset"
        aria-label={`${t('editor.offset')}: ${member.plan.name}`}
        size={8}
        value={pointKey(member.offset)}
        onCommit={(text) =>
          /^-?\d{1,4}, ?-?\d{1,4}$/.test(text)
            ? commit(withMember(project, index, { ...member, offset: parsePoint(text) }))
            : t('station.badPoint', { key: t('editor.offset'), found: text })
        }
      />,
      <span key="actions" className="row tight">
        <button onClick={() => useEditor.setState(drawing(index, member))}>
          {t('editor.drawStation', { name: member.plan.name })}
        </button>
        <IconButton
          icon={Trash2}
          label={t('editor.removeStation', { name: member.plan.name })}
          disabled={project.members.length === 1}
          onClick={() => commit(withMember(project, index, undefined), { selection: NOTHING })}
        />
      </span>,
    ],
  }));
  return (
    <div className="stacked scrolls editor-sheet editor-area">
      <p className="quiet">{t('editor.areaHint')}</p>
      {project.members.length > 1 && (
        <label className="field">
          {t('editor.areaName')}
          <Typed
            value={project.name}
            size={40}
            maxLength={60}
            onCommit={(name) =>
              name ? commit({ ...project, name }) : t('sheet.emptyCell', { heading: t('editor.areaName') })
            }
          />
        </label>
      )}
      <Table
        label={t('editor.tab.area')}
        head={[t('column.station'), t('editor.offset'), t('editor.actions')]}
        rows={rows}
      />
      <div className="row">
        <Choice label={t('editor.nextStation')} options={sourceOptions(t)} value={source} onChange={setSource} />
        <Check label={t('editor.inNewRow')} checked={inNewRow} onChange={({ target }) => setInNewRow(target.checked)} />
        <button onClick={() => join(projectFrom(source))}>{t('editor.join')}</button>
      </div>
      <label className="field">
        {t('editor.joinFile')}
        <input type="file" multiple onChange={({ currentTarget }) => void joinFile([...(currentTarget.files ?? [])])} />
      </label>
    </div>
  );
}
