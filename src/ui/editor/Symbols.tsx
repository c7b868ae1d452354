/** A plan as it is drawn in the editor. Names that are only proposed are slanted. */
import { memo } from 'react';
import { entrySignalOf, facesOn } from '../../editing/open-lines';
import { isProposed, labelOf, placesOf, type Entry, type Plan } from '../../editing/plan';
import { headingOf, isLevel, topologyOf, type Topology } from '../../editing/topology';
import { toList } from '../../station/lookup';
import { parsePoint, parsePolyline, plus, pointKey, type Facing } from '../../station/grid';
import type { GridPoint } from '../../station/model';
import { stepsOf } from '../../station/polylines';
import { COLUMN, pathOf, placedAt, xy } from './geometry';

const CHARACTERS_PER_CELL = 2;
const TURNS: Record<Facing, number> = { right: 0, down: 90, left: 180, up: 270 };

function Label({ at, text, className = '' }: { at: GridPoint; text: string; className?: string }) {
  return (
    <text {...xy(at)} className={className}>
      {text}
    </text>
  );
}

const styleOf = (entry: Entry, key: string, more = '') => `${more} ${isProposed(entry, key) ? 'proposed' : ''}`;

/** It stands before its point, on the right of the track. */
export function SignalShape({ at, facing, kind = 'main' }: { at: GridPoint; facing: Facing; kind?: string }) {
  return (
    <path className={`signal ${kind}`} transform={`${placedAt(at)} rotate(${TURNS[facing]})`} d="M-13,3 0,8 -13,13Z" />
  );
}

const Signal = memo(function Signal({
  at,
  facing,
  kind,
  name,
  className,
}: Pick<Entry<'signals'>, 'at' | 'facing' | 'kind' | 'name'> & { className: string }) {
  const point = parsePoint(at);
  const [x = 0, y = 0] = { right: [-0.95, 0.42], left: [0.95, -0.42], up: [1, 0.3], down: [-1, -0.3] }[facing];
  return (
    <>
      <SignalShape at={point} facing={facing} kind={kind} />
      <Label at={plus(point, { x, y })} text={name} className={`${className} ${x < 0 ? 'end' : 'start'}`} />
    </>
  );
});

const Section = memo(function Section({
  draw,
  look,
  track,
  name,
  className,
}: Record<'draw' | 'look' | 'className', string> & Partial<Record<'track' | 'name', string>>) {
  const lines = draw.split(';');
  const level = stepsOf(lines).filter(([a, b]) => a.y === b.y);
  const [first, last] = [level[(level.length - 1) >> 1], level[level.length >> 1]];
  const middle = first && last && { x: (first[0].x + first[1].x + last[0].x + last[1].x) / 4, y: first[0].y };
  return (
    <>
      <path className={`rail ${look}`} d={pathOf(lines.map(parsePolyline))} />
      {middle && track && <Label at={middle} text={track} className={`number ${className}`} />}
      {middle && name && name.length <= CHARACTERS_PER_CELL * level.length && (
        <Label at={plus(middle, { x: 0, y: -0.42 })} text={name} className={`section ${className}`} />
      )}
    </>
  );
});

/** Joints, and a buffer stop at each end that is no open line. */
function marksOf(topology: Topology, onLine: Set<string>): { joints: string; stops: string } {
  const marks = { joints: '', stops: '' };
  for (const { point, rails } of topology.meetings.filter((meeting) => !topology.isPlain(meeting))) {
    const [first] = rails;
    if (!first) continue;
    const isUpright = headingOf(first, point).x === 0;
    const tick = (size: number) => `M${pointKey(xy(point))}${isUpright ? `m${-size},0h` : `m0,${-size}v`}${2 * size}`;
    if (rails.some(({ section }) => section !== first.section)) marks.joints += tick(4);
    else if (topology.isLooseEnd(point) && !onLine.has(first.section.name)) marks.stops += tick(6);
  }
  return marks;
}

function LineLabel({ plan, line }: { plan: Plan; line: Entry<'lines'> }) {
  const signal = entrySignalOf(plan, topologyOf(plan), line);
  if (!signal) return null;
  const at = plus(parsePoint(signal.at), { x: facesOn(signal) ? -2.6 : 2.6, y: 0.45 });
  const text = line.direction === 'left' ? `← ${line.neighbour}` : `${line.neighbour} →`;
  return (
    <Label
      at={at}
      text={text}
      className={styleOf(line, 'neighbour', `neighbour ${facesOn(signal) ? 'end' : 'start'}`)}
    />
  );
}

export const Symbols = memo(function Symbols({ plan }: { plan: Plan }) {
  const topology = topologyOf(plan);
  const onLine = new Set(plan.lines.flatMap(({ sections }) => sections));
  const withPoints = new Set(
    [...plan.points, ...plan.slips].flatMap(({ at }) => topology.railsAt(parsePoint(at))).map(({ section }) => section),
  );
  const { joints, stops } = marksOf(topology, onLine);
  const cells = (entry: Entry) => placesOf(entry).map((cell) => plus(cell, { x: 0.5, y: 0 }));
  const lookOf = ({ name, siding, detection }: Entry<'sections'>) =>
    onLine.has(name) ? 'line' : detection === 'none' ? 'undetected' : siding ? 'siding' : '';
  return (
    <>
      <path className="platform" d={pathOf(plan.platforms.map(({ draw }) => parsePolyline(draw)))} />
      <path className="link" d={pathOf(plan.links.map(placesOf))} />
      {plan.sections.map((section) => (
        <Section
          key={section.editor.id}
          draw={toList(section.draw).join(';')}
          look={lookOf(section)}
          track={section.track}
          name={section.track === undefined && !withPoints.has(section) ? section.name : undefined}
          className={styleOf(section, section.track === undefined ? 'name' : 'track')}
        />
      ))}
      <path className="joint" d={joints} />
      <path className="rail" d={stops} />
      {[...plan.points, ...plan.slips].map((entry) => {
        const point = parsePoint(entry.at);
        const rise = topology
          .railsAt(point)
          .reduce((sum, rail) => sum + (isLevel(rail) ? 0 : headingOf(rail, point).y), 0);
        return (
          <g key={entry.editor.id}>
            <circle className="points" transform={placedAt(point)} r={'left' in entry ? 4.5 : 3} />
            <Label
              at={plus(point, { x: 0, y: rise > 0 ? -0.45 : 0.5 })}
              text={labelOf(entry)}
              className={styleOf(entry, 'left' in entry ? 'left' : 'name', 'motor')}
            />
          </g>
        );
      })}
      {plan.derailers.map((entry) => (
        <g key={entry.editor.id} transform={placedAt(parsePoint(entry.at))}>
          <path className="derailer" d={`M3,0 ${COLUMN - 3},-8 ${COLUMN - 3},0Z`} />
          <Label at={{ x: 0.5, y: 0.45 }} text={entry.name} className={styleOf(entry, 'name', 'motor')} />
        </g>
      ))}
      {plan.signals.map((signal) => (
        <Signal
          key={signal.editor.id}
          at={signal.at}
          facing={signal.facing}
          kind={signal.kind}
          name={signal.name}
          className={styleOf(signal, 'name')}
        />
      ))}
      {[...plan.levelCrossings, ...plan.halts].map((entry) => {
        const isHalt = plan.halts.includes(entry);
        const across = (cell: GridPoint) =>
          (isHalt
            ? [
                { x: -1.5, y: 0.6 },
                { x: 1.5, y: 0.6 },
              ]
            : [
                { x: 0, y: -1 },
                { x: 0, y: 1 },
              ]
          ).map((step) => plus(cell, step));
        const [top] = cells(entry).sort((a, b) => a.y - b.y);
        return (
          <g key={entry.editor.id}>
            <path className={isHalt ? 'platform' : 'road'} d={pathOf(cells(entry).map(across))} />
            {top && <Label at={plus(top, { x: 0, y: -1.35 })} text={entry.name} className={styleOf(entry, 'name')} />}
          </g>
        );
      })}
      {plan.links.flatMap((link) =>
        placesOf(link).map((point, end) => (
          <circle key={`${link.editor.id} ${end}`} className="link-end" transform={placedAt(point)} r={4} />
        )),
      )}
      {plan.lines.map((line) => (
        <LineLabel key={line.editor.id} plan={plan} line={line} />
      ))}
      {[...plan.keyLocks, ...plan.localPanels].map((entry) => (
        <g key={entry.editor.id} transform={placedAt(parsePoint(entry.at))}>
          <rect className="link-end" x={3} y={-5} width={10} height={10} />
          <Label at={{ x: 1.1, y: 0 }} text={entry.name} className={styleOf(entry, 'name', 'start')} />
        </g>
      ))}
      {plan.texts.map(({ editor, at, text }) => (
        <Label key={editor.id} at={parsePoint(at)} text={text} className="start" />
      ))}
      <Label at={parsePoint(plan.desk)} text={plan.name} className="station start" />
    </>
  );
});
