import type { JsonPath } from '../files/problem';
import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import { opposite, type Detector, type RoutePlan, type Section } from './model';
import { nameKey } from './names';
import type { StationData } from './schema';

const MAX_OFFSET_M = 100;
const MAX_CODED_OFFSET_M = 1;
const MAX_LINE_OFFSET_M = 2;

type DetectorData = NonNullable<StationData['detectors']>[number];

export function placeDetectors(draft: StationDraft): void {
  const counters = new Set(draft.data.levelCrossings?.map(({ counter }) => nameKey(counter ?? '')));
  draft.data.detectors?.forEach((entry, index) => {
    const path = ['detectors', index];
    const over = draft.findSections(entry.over, [...path, 'over']);
    const servesCrossing = counters.has(nameKey(entry.name));
    const twin = over.find(({ detection }) => detection === 'none' || (detection === entry.type && !servesCrossing));
    // An option that makes every section this type leaves the detector nothing to add.
    if (twin && draft.options.detection !== entry.type)
      draft.report(path, phrase('station.detectorTwin', { name: twin.name }));
    if (twin || over.length === 0) return draft.abandon(entry.name);

    if (entry.type === 'KO' && !hangTogether(over))
      draft.report(path, phrase('station.detectorInPieces'), over[0]?.segments[0]?.ends.left);
    const at = entry.at === undefined ? undefined : draft.point(entry.at);
    if (!at && (over.length > 1 || !over[0]?.trackNumber)) draft.report(path, phrase('file.missingKey', { key: 'at' }));
    if (entry.code && entry.type !== 'KO') draft.report([...path, 'code'], phrase('station.codeNeedsCircuit'), at);
    const detector: Detector = {
      kind: 'detector',
      ...draft.named(entry.name),
      type: entry.type,
      over,
      at,
      largestOffsetM: Object.values(entry.offsetsM ?? {}).reduce((a, b) => Math.max(a, b), 0),
      codedPaths: codedPaths(draft, entry, path, over.every(isMirrored)),
      servesCrossing,
    };
    draft.station.detectors.push(draft.add(detector, path));
    for (const section of over) section.supplementary.push(detector);
  });
}

export function hangTogether(sections: Section[]): boolean {
  const reached = new Set(sections.slice(0, 1));
  for (const { neighbours } of reached) for (const next of neighbours) if (sections.includes(next)) reached.add(next);
  return reached.size === sections.length;
}

/** Clauses 4.2 and 4.3: on the screen and in messages, a detector over one section of a station goes by that section. */
export function designationOf({ name, over: [only, second], servesCrossing }: Detector): string {
  return only && !second && !only.line && !servesCrossing ? only.name : name;
}

const isMirrored = ({ segments }: Section) => segments.every(({ steps }) => steps.left.x < 0);

function codedPaths(
  draft: StationDraft,
  entry: DetectorData,
  path: JsonPath,
  mirrored: boolean,
): Detector['codedPaths'] {
  return (entry.code ?? []).map(({ direction, points: positions = {} }, index) => ({
    direction: mirrored ? opposite(direction) : direction,
    settings: Object.entries(positions).flatMap(([name, position]) => {
      const points = draft.find('points', name, [...path, 'code', index, 'points', name]);
      return points ? [{ points, position }] : [];
    }),
  }));
}

/** Clauses 2.1 and 4.6 of the KO and PCN letter. Whether code is sent at an end is known only from the routes. */
export function checkOffsets(draft: StationDraft, plans: RoutePlan[]): void {
  draft.data.detectors?.forEach((entry, index) => {
    const detector = draft.lookUp(entry.name);
    if (detector?.kind !== 'detector') return;
    const coded = plans.filter((plan) => plan.codedCircuits.includes(detector));
    for (const [name, offsetM] of Object.entries(entry.offsetsM ?? {})) {
      const path = ['detectors', index, 'offsetsM', name];
      const beyond = detector.over
        .flatMap(({ neighbours }) => neighbours)
        .find((section) => !detector.over.includes(section) && nameKey(section.name) === nameKey(name));
      if (!beyond) {
        draft.report(path, phrase('station.offsetNotAtEnd', { name }), detector.at);
        continue;
      }
      const [cause, max] = offsetLimit(detector, beyond, coded);
      if (offsetM > max) draft.report(path, phrase(`station.${cause}`, { name, offsetM, max }), detector.at);
    }
  });
}

function offsetLimit(detector: Detector, beyond: Section, coded: RoutePlan[]) {
  if (coded.some((plan) => plan.sections.includes(beyond) || plan.from.rear.section === beyond)) {
    return ['offsetWithCode', MAX_CODED_OFFSET_M] as const;
  }
  const onOpenLine = !detector.servesCrossing && detector.over.every(({ line }) => line);
  return onOpenLine ? (['offsetOnLine', MAX_LINE_OFFSET_M] as const) : (['offsetTooLarge', MAX_OFFSET_M] as const);
}
