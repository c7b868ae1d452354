/** Stations and timetables from the dispatching game Staničář. */
import { failure, type Outcome } from '../../files/problem';
import { childOf, childrenOf, descendantsOf, type XmlElement } from '../../files/xml';
import { buildLayout } from '../../station/build-layout';
import { opposite, type LineEnd, type Signal } from '../../station/model';
import { phrase } from '../../text/phrase';
import { finished, markSidings, mend, survey } from '../finish';
import { cleanName, noticeBoard, type Imported, type OpenData } from '../imported';
import { cellsOf } from './cells';
import { Drawing } from './stations';
import { timetableOf, trainsIn } from './timetables';

/** Each track between two stations is run the way that trains come to it straight on from the edge of the layout. */
function directInnerLines(stations: OpenData[]): void {
  const { layout } = survey(stations);
  const entries = layout.stations.flatMap(({ lineEnds }) => lineEnds);
  const isEntered = ({ line, departure }: LineEnd) => !line.ends[departure] && line.startDirection !== departure;
  const signals = new Set<Signal>(entries.filter(isEntered).map(({ entrySignal }) => entrySignal));
  const settled = new Set<unknown>();
  for (const { plans, facing } of signals) {
    const [straight] = plans.filter(({ kind }) => kind === 'VC').sort((a, b) => a.curves - b.curves);
    const line = straight?.target.line;
    const next = line ? line.ends[facing]?.entrySignal : straight?.endSignal;
    if (next) signals.add(next);
    if (!line || !next || settled.has(line) || !settled.add(line) || line.startDirection === facing) continue;
    const entry = stations.flatMap(({ lines }) => lines).find(({ name }) => name === line.ends[facing]?.name);
    if (entry) entry.direction = opposite(entry.direction);
  }
}

export function importStanicar(file: string, root: XmlElement): Outcome<Imported> {
  const { notices, note } = noticeBoard(file);
  const grid = childOf(root, 'policka');
  const cells = cellsOf(grid);
  if (cells.every(({ role }) => role === 'platform')) return failure(file, phrase('import.noTrack'));
  const places = new Map(
    descendantsOf(root, 'nadrazi').flatMap(({ attributes: { zkratka, celejmeno } }): [string, string][] =>
      zkratka ? [[zkratka, cleanName(celejmeno, zkratka)]] : [],
    ),
  );
  const title = cleanName(grid?.attributes.jmeno, 'Staničář');
  const drawing = new Drawing(cells, places, title, note);
  const { stations } = drawing;
  const gvds = childrenOf(root, 'gvd');
  const trains = gvds.flatMap(trainsIn).map(({ attributes }) => attributes);
  const uses = (key: string, code: string) => trains.filter((train) => train[key] === code).length;
  drawing.addLines((code) => uses('smerprijezdu', code) >= uses('smer', code));
  markSidings(stations);
  mend(stations, note);
  directInnerLines(stations);
  note(phrase('import.shuntingGuessed'));
  note(phrase('import.stanicarLeftOut'));

  const source = finished(title, stations);
  const { layout, flaws } = buildLayout(source);
  if (flaws.length > 0 && gvds.length > 0) note(phrase('import.timetablesUnchecked'));
  const timetables = gvds.map((gvd, index) => {
    const name = cleanName(gvd.attributes.section, `gvd ${index + 1}`);
    return { name, trains: timetableOf(gvd, name, layout, places, note) };
  });
  return {
    ok: true,
    value: { source, timetables: timetables.filter((timetable) => timetable.trains.length > 0), notices },
  };
}
