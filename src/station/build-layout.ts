import { phrase } from '../text/phrase';
import { measureApproach } from './approach-lengths';
import { checkCrossingApproaches, placeCrossings } from './crossings';
import { checkOffsets, placeDetectors } from './detectors';
import { StationDraft, type DraftOf, type Flaw } from './draft';
import { checkTrack, couplePoints, linkSegments, placeJunctions } from './junctions';
import { measureKilometres } from './kilometres';
import { completeLines, declareLines } from './lines';
import type { Element, Layout } from './model';
import { assignIds, nameKey, ofKind } from './names';
import { derivePlans } from './route-plans';
import { freshBudget } from './route-search';
import type { LayoutOptions, LayoutSource } from './schema';
import { placeSignals } from './signals';
import { buildTrackGraph } from './track-graph';
import { findWatchers } from './watchers';

/** Builds as much as the data allows. With any flaw the layout may be drawn, to show the flaws, but never run. */
export function buildLayout(source: LayoutSource, options: LayoutOptions = {}): { layout: Layout; flaws: Flaw[] } {
  const flaws: Flaw[] = [];
  const drafts = source.stations.map(
    ({ data, offset }, index) => new StationDraft(data, offset, options, index, flaws),
  );
  const byStation = new Map(drafts.map((draft) => [draft.station, draft]));
  const draftOf: DraftOf = ({ station }) => byStation.get(station) as StationDraft;
  const allElements = () => drafts.flatMap(({ station }) => station.elements);

  const graph = buildTrackGraph(drafts);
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
  }
  const lines = completeLines(declaredLines, draftOf);

  const elements = allElements();
  for (const signal of ofKind(elements, 'signal')) if (signal.type !== 'block') measureApproach(signal);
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
    plans: new Map(),
  };
  checkIdentities(layout, elements, flaws, draftOf);
  if (flaws.length === 0) drafts.forEach(checkCrossingApproaches);
  addPlans(layout, drafts, flaws);
  if (flaws.length === 0) findWatchers(layout);
  return { layout, flaws };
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
  }
  if (brokenBefore === 0) return;
  // On broken track, missing routes are a consequence and would bury the cause.
  const consequences = ['station.signalWithoutRoute', 'station.ruleMatchesNothing'];
  flaws.push(...flaws.splice(brokenBefore).filter(({ cause }) => !consequences.includes(cause.key)));
}
