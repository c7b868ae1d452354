/** What can be built, but is probably a slip. A layout with warnings still runs. */
import { phrase, type Phrase } from '../text/phrase';
import type { BuiltLayout } from './build-layout';
import { hangTogether } from './detectors';
import type { Flaw } from './draft';
import { along, minus, pointKey } from './grid';
import { DIRECTIONS, governsTrains } from './model';
import type { Crossing, Element, GridPoint, Layout, Points, Section, Segment, Signal, Station } from './model';
import { nameKey, ofKind } from './names';
import { facesDeadEnd } from './signals';

/** The two ends of a crossover, or points and their derailer, lie closer than this. */
const MAX_COUPLING_M = 400;
const MAX_GAP_CELLS = 2;
/** A road may cross parallel tracks at a slant. */
const MAX_ROAD_SLANT = 2;

type Doubt = [element: Element, cause: Phrase, at?: GridPoint];

export function warningsOf({ layout, drafts }: BuiltLayout): Flaw[] {
  const elements = [...layout.elements.values()];
  const cut = drafts.flatMap(({ parts }) =>
    [...parts]
      .filter(([section]) => !section.line)
      .map(([section, all]): Doubt => {
        const names = all.map(({ name }) => name).join(', ');
        return [section, phrase('warning.sectionCut', { names }), all[1]?.segments[0]?.vertices[0]];
      }),
  );
  const doubts = [
    ...cut,
    ...gaps(layout),
    ...[...layout.plans.values()]
      .filter(({ flankSignals, endSignal }) => flankSignals.some(({ signal }) => signal === endSignal))
      .map(({ from, target, endSignal }): Doubt => [
        from,
        phrase('warning.endSignalAsFlank', { to: target.name, name: endSignal?.name ?? '' }),
        from.node,
      ]),
    ...layout.stations.flatMap(numbersUsedTwice),
    ...ofKind(elements, 'points').flatMap(coupledFarApart),
    ...ofKind(elements, 'crossing').flatMap(roadInPieces),
    ...withoutTrainRoute(layout, ofKind(elements, 'signal')),
    ...ofKind(elements, 'detector')
      .filter(({ over, servesCrossing }) => !servesCrossing && !hangTogether(over))
      .map((detector): Doubt => [detector, phrase('station.detectorInPieces'), detector.at]),
  ];
  return doubts.map(([element, cause, at]) => {
    const stationIndex = layout.stations.indexOf(element.station);
    return { stationIndex, path: drafts[stationIndex]?.pathOf(element) ?? [], cause, at: at && { x: at.x, y: at.y } };
  });
}

/** Loose ends that face each other across a cell or two. */
function gaps({ segments }: Layout): Doubt[] {
  const looseEnds = segments.flatMap((segment) =>
    DIRECTIONS.filter((side) => segment.next[side].length === 0 && segment.ends[side].segments[side].length === 0).map(
      (side) => ({ section: segment.section, point: segment.ends[side], inward: segment.steps[side] }),
    ),
  );
  const byPoint = new Map(looseEnds.map((end) => [pointKey(end.point), end]));
  return looseEnds.flatMap(({ section, point, inward }): Doubt[] => {
    if (inward.x + inward.y > 0) return [];
    for (let cells = 1; cells <= MAX_GAP_CELLS; cells++) {
      const other = byPoint.get(pointKey(minus(point, { x: inward.x * cells, y: inward.y * cells })));
      if (other && along(other.inward, inward) < 0)
        return [[section, phrase('warning.gap', { other: other.section.name }), point]];
    }
    return [];
  });
}

function numbersUsedTwice({ elements }: Station): Doubt[] {
  const holders = new Map<string, Section>();
  return ofKind(elements, 'section').flatMap((section): Doubt[] => {
    if (section.trackNumber === undefined) return [];
    const other = holders.get(nameKey(section.trackNumber));
    if (!other) holders.set(nameKey(section.trackNumber), section);
    const cause = other && phrase('warning.numberTwice', { number: section.trackNumber, other: other.name });
    return cause ? [[section, cause, section.segments[0]?.vertices[0]]] : [];
  });
}

function coupledFarApart(points: Points): Doubt[] {
  if (points.derailer || points.coupled.length < 2) return [];
  const passed = new Set<Segment>([points.legs['-']]);
  for (const { next } of passed) {
    const [link] = next[points.side];
    const met = link?.settings.find((setting) => points.coupled.includes(setting.points))?.points;
    if (link && !met) passed.add(link.segment);
    if (!met || (!met.derailer && met.index < points.index)) continue;
    const metres = Math.round([...passed].reduce((sum, { lengthM }) => sum + lengthM, 0));
    const crossesTrack = [...passed].some(({ section }) => section.trackNumber && section.points.length === 0);
    if (metres > MAX_COUPLING_M || (crossesTrack && !met.derailer))
      return [[points, phrase('warning.coupledFarApart', { other: met.name, metres }), points.node]];
  }
  return [];
}

function roadInPieces(crossing: Crossing): Doubt[] {
  const cells = crossing.tracks.map(({ cell }) => cell).sort((a, b) => a.y - b.y);
  const stray = cells.find((cell, index) => {
    const { x, y } = minus(cell, cells[index - 1] ?? cell);
    return Math.abs(x) > Math.max(1, MAX_ROAD_SLANT * y);
  });
  return stray ? [[crossing, phrase('warning.roadInPieces'), stray]] : [];
}

function withoutTrainRoute(layout: Layout, signals: Signal[]): Doubt[] {
  const forTrains = [...layout.plans.values()].filter(({ kind }) => kind === 'VC');
  const starts = new Set(forTrains.map(({ from }) => from));
  const reachedTracks = new Set(forTrains.map(({ target }) => target));
  return signals.filter(governsTrains).flatMap((signal): Doubt[] => {
    if (!starts.has(signal))
      return facesDeadEnd(signal) ? [] : [[signal, phrase('warning.noTrainRouteFrom'), signal.node]];
    const { section } = signal.rear;
    const isCutOff = section.trackNumber !== undefined && !section.siding && !reachedTracks.has(section);
    return isCutOff && !forTrains.some(({ sections }) => sections.includes(section))
      ? [[signal, phrase('warning.noTrainRouteTo', { name: section.name }), signal.node]]
      : [];
  });
}
