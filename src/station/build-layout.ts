import { phrase } from '../text/phrase';
import { measureApproaches } from './approach-lengths';
import { checkCrossingApproaches, placeCrossings } from './crossings';
import { checkOffsets, placeDetectors } from './detectors';
import { checkPanels, placeDevices } from './devices';
import { AREA_ITSELF, StationDraft, type DraftOf, type Flaw } from './draft';
import { toList } from './lookup';
import { pointKey } from './grid';
import { checkTrack, couplePoints, linkSegments, placeJunctions } from './junctions';
import { measureKilometres } from './kilometres';
import { completeLines, declareLines } from './lines';
import type { Element, Halt, Layout } from './model';
import { assignIds, nameKey, ofKind } from './names';
import { derivePlans } from './route-plans';
import { freshBudget } from './route-search';
import type { LayoutOptions, LayoutSource } from './schema';
import { placeSignals } from './signals';
import { insertStubs } from './stubs';
import { buildTrackGraph, placeInCell, type TrackGraph } from './track-graph';
import { findWatchers } from './watchers';

export interface BuiltLayout {
  layout: Layout;
  flaws: Flaw[];
  drafts: StationDraft[];
}

/** Builds as much as the data allows. With any flaw the layout may be drawn, to show the flaws, but never run. */
export function buildLayout(source: LayoutSource, options: LayoutOptions = {}): BuiltLayout {
  const flaws: Flaw[] = [];
  const drafts = source.stations.map(
    ({ data, offset }, index) => new StationDraft(data, offset, options, index, flaws),
  );
  const byStation = new Map(drafts.map((draft) => [draft.station, draft]));
  const draftOf: DraftOf = ({ station }) => byStation.get(station) as StationDraft;
  const allElements = () => drafts.flatMap(({ station }) => station.elements);

  const graph = buildTrackGraph(drafts, draftOf, source.links ?? [], (index, at) => {
    flaws.push({
      stationIndex: AREA_ITSELF,
      path: ['links', index],
      cause: phrase('station.linkOffEnd', { at: pointKey(at) }),
      at,
    });
  });
  insertStubs(graph, drafts);
  for (const draft of drafts) placeJunctions(draft, graph);
  checkTrack(graph, ofKind(allElements(), 'section'), draftOf);
  linkSegments(graph);
  measureKilometres(drafts, graph);
  const declaredLines = drafts.flatMap(declareLines);
  for (const draft of drafts) {
    couplePoints(draft);
    placeSignals(draft, graph);
    placeDetectors(draft);
    placeCrossings(draft, graph);
    placePlatforms(draft);
    placeDevices(draft);
  }
  const lines = completeLines(declaredLines, draftOf);

  for (const draft of drafts) labelLinks(draft);
  const elements = allElements();
  measureApproaches(ofKind(elements, 'signal').filter(({ type }) => type !== 'block'));
  const byName = assignIds(elements);
  for (const list of [elements, lines]) list.forEach((item, index) => (item.index = index));
  for (const line of lines) line.id = (line.ends.left ?? line.ends.right ?? line).id;
  const layout: Layout = {
    name: source.name,
    stations: drafts.map(({ station }) => station),
    elements: new Map(elements.map((element) => [element.id, element])),
    byName,
    segments: graph.segments,
    lines,
    halts: drafts.flatMap((draft) => placeHalts(draft, graph)),
    plans: new Map(),
  };
  checkIdentities(layout, elements, flaws, draftOf);
  if (flaws.length === 0) drafts.forEach(checkCrossingApproaches);
  // On a ring within one section the search for routes would never end.
  if (flaws.every(({ cause }) => cause.key !== 'station.sectionRing')) addPlans(layout, drafts, flaws);
  if (flaws.length === 0) findWatchers(layout);
  return { layout, flaws, drafts };
}

/** For a source that has passed validation. */
export function layoutOf(source: LayoutSource, options?: LayoutOptions): Layout {
  const { layout, flaws } = buildLayout(source, options);
  if (flaws[0]) throw new Error(`Layout ${source.name} is flawed: ${flaws[0].cause.key}`);
  return layout;
}

function placePlatforms(draft: StationDraft): void {
  draft.data.platforms?.forEach(({ draw }, index) => {
    const [from, to, extra] = draft.polyline(draw).sort((a, b) => a.x - b.x);
    if (from && to && !extra && from.y === to.y && from.x < to.x && to.x - from.x <= 200) {
      draft.station.platforms.push({ y: from.y, fromX: from.x, toX: to.x });
    } else draft.report(['platforms', index], phrase('station.badPlatform'), from);
  });
}

function labelLinks(draft: StationDraft): void {
  for (const { name: text, from, to } of draft.data.links ?? [])
    for (const { x, y } of [draft.point(from), draft.point(to)])
      if (text) draft.station.texts.push({ text, x, y: y - 1 });
}

function placeHalts(draft: StationDraft, graph: TrackGraph): Halt[] {
  return (draft.data.halts ?? []).map(({ name, at: cells }, index) => {
    const tracks = toList(cells).flatMap((at) => {
      const place = placeInCell(graph, draft.point(at));
      if (place?.segment.section.line) return [place];
      draft.report(['halts', index], phrase('station.haltOffLine', { at }), draft.point(at));
      return [];
    });
    for (const { cell } of tracks) draft.station.platforms.push({ y: cell.y + 1, fromX: cell.x - 1, toX: cell.x + 2 });
    const [lowest] = tracks.map(({ cell }) => cell).sort((a, b) => b.y - a.y);
    if (lowest) draft.station.texts.push({ text: name, x: lowest.x - 1, y: lowest.y + 2 });
    return { name, tracks };
  });
}

function checkIdentities(layout: Layout, elements: Element[], flaws: Flaw[], draftOf: DraftOf): void {
  const stationNames = layout.stations.map(({ name }) => nameKey(name));
  layout.stations.forEach((station, index) => {
    if (stationNames.indexOf(nameKey(station.name)) < index)
      draftOf(station).report(['name'], phrase('station.duplicateName'));
  });
  if (flaws.length > 0) return;
  // Only a name with a slash in it, such as `Tatce/V1`, can still hide another element.
  const hidden = elements.filter(({ id }) => layout.byName.get(nameKey(id))?.length !== 1);
  for (const element of hidden) draftOf(element).reportOn(element, phrase('station.duplicateName'));
}

function addPlans(layout: Layout, drafts: StationDraft[], flaws: Flaw[]): void {
  const brokenBefore = flaws.length;
  const budget = freshBudget();
  for (const draft of drafts) {
    const plans = derivePlans(draft, budget);
    if (!plans) break;
    for (const plan of plans) layout.plans.set(plan.id, plan);
    checkOffsets(draft, plans);
    checkPanels(draft);
  }
  if (brokenBefore === 0) return;
  // On broken track, missing routes are a consequence and would bury the cause.
  const consequences = ['station.signalWithoutRoute', 'station.ruleMatchesNothing'];
  flaws.push(...flaws.splice(brokenBefore).filter(({ cause }) => !consequences.includes(cause.key)));
}
