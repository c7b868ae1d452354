/** Reports on ETCS by telephone: to its maintainer, to the station in rear, and to control. */
import type { FactKind, Notice, Party } from '../../driver/fact';
import { factAt } from '../../driver/facts';
import type { ReportTopic } from '../../driver/input';
import { resolveArea, spokenName, WHOLE_RBC } from '../../driver/places';
import { say } from '../../driver/radio';
import type { RunningTraffic, Traffic } from '../../driver/state';
import { when } from '../../interlocking/obstacle';
import { InvalidInput, required, resolveAs } from '../../station/lookup';
import type { ElementId } from '../../station/model';
import { phrase } from '../../text/phrase';
import { requestExclusion } from '../exclusions';
import { MEND_MS, pullPlug } from '../rbc-maintainer';
import { liftStops, stopsInForce } from './rbc-commands';
import { nameIn, type Args, type TrafficCommand } from './spec';

export interface Report {
  whom: Party[];
  on?: 'area' | 'station' | 'line' | 'section' | 'signal' | 'crossing';
  fact?: FactKind;
  /** What a neighbour then tells the trains that it sends. */
  notice?: Notice;
}

export const REPORTS: Record<ReportTopic, Report> = {
  trackside: { whom: ['maintainer', 'neighbour', 'control'], fact: 'trackside', notice: 'etcsOff' },
  baseStation: { whom: ['maintainer'], on: 'station', fact: 'baseStation' },
  balise: { whom: ['maintainer', 'neighbour'], on: 'section', fact: 'balise', notice: 'balise' },
  shuntingRefused: { whom: ['maintainer'], on: 'station', fact: 'shuntingRefused' },
  marker: { whom: ['maintainer', 'neighbour'], on: 'signal', fact: 'marker', notice: 'marker' },
  crossing: { whom: ['neighbour'], on: 'crossing', notice: 'crossing' },
  slowOrder: { whom: ['neighbour'], on: 'section', fact: 'slowOrder', notice: 'slowOrder' },
  exclusion: { whom: ['maintainer', 'neighbour'], on: 'area', notice: 'etcsOff' },
  plug: { whom: ['maintainer'], on: 'line' },
  revoke: { whom: ['control'] },
};

export function reportOf({ layout }: Traffic, { topic, whom, on }: Args) {
  const wanted = required(topic, 'topic');
  if (!Object.hasOwn(REPORTS, wanted))
    throw new InvalidInput(phrase('input.wrongTopic', { topic: wanted, topics: Object.keys(REPORTS).join(', ') }));
  const report = REPORTS[wanted as ReportTopic];
  const name = nameIn({ on });
  const place: ElementId = !report.on
    ? WHOLE_RBC
    : report.on === 'area' || report.on === 'line'
      ? resolveArea(layout, report.on === 'line' ? required(name, 'on') : name)
      : resolveAs(layout, report.on, required(name, 'on')).id;
  const line = layout.lines.find(({ id }) => id === place);
  if (report.on === 'line' && !line) throw new InvalidInput(phrase('input.notOnLine', { name: name ?? '' }));
  return { ...report, topic: wanted as ReportTopic, place, line, party: whom ?? report.whom[0] ?? 'maintainer' };
}

const PARTY_NAMES = {
  maintainer: 'party.maintainer',
  neighbour: 'party.neighbours',
  control: 'party.control',
} as const;

function hear(run: RunningTraffic, args: Args): void {
  const { topic, party, place, line, fact: kind, notice } = reportOf(run, args);
  const fact = kind && factAt(run, kind, place);
  const answer = (key: 'noted' | 'nothingFound' | 'willMend' | 'willTell' | 'revoked') =>
    say(
      run,
      phrase(PARTY_NAMES[party]),
      `report ${topic} ${party}`,
      phrase(`phone.${key}`, { what: phrase(`report.${topic}`), place: spokenName(run.layout, place) }),
    );
  if (fact && !fact.reportedTo.includes(party)) fact.reportedTo.push(party);
  if (topic === 'revoke') {
    liftStops(run, args.train);
    answer('revoked');
  } else if (party === 'neighbour' && notice) {
    const { briefings } = run.traffic.office;
    if (!briefings.some((other) => other.notice === notice && other.place === place)) briefings.push({ notice, place });
    answer('willTell');
  } else if (party === 'control') answer('noted');
  else if (topic === 'plug' && line) pullPlug(run, line);
  else if (topic === 'exclusion') requestExclusion(run, place);
  else if (fact) {
    fact.mendedMs ??= run.nowMs + MEND_MS;
    answer('willMend');
    // Clauses 4.9.4.7.3 and 4.9.10.4.
    if (topic === 'trackside' || topic === 'baseStation') requestExclusion(run, place);
  } else answer('nothingFound');
}

export const phoneReport: TrafficCommand = {
  obstacles(world, args) {
    const { topic, party, whom } = reportOf(world, args);
    return [
      ...when(!whom.includes(party), 'wrongParty', { id: topic }),
      ...when(topic === 'revoke' && !stopsInForce(world, args.train), 'notSo', { id: args.train ?? WHOLE_RBC }),
    ];
  },
  apply: hear,
};
