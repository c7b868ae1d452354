import { describeInput, describeResult } from '../display/journal';
import { dateAndTime, timeOfDay } from '../display/top-bar';
import { escapeHtml, htmlTable, printablePage, toCsv } from '../files/export';
import { applyPatch, shallowCopy, type Patch } from '../simulation/patch';
import { SEVERITIES, type Finding } from '../simulation/training-state';
import { citation } from '../text/citation';
import type { Language } from '../text/phrase';
import { translators, type Translate } from '../text/translate';
import { titleOf } from './exercise';
import { finalState, type Recording } from './recording';
import { aidPhrase, resultOf, termsOf, verdictOf } from './results';

/** Safety first, then goals, procedure and delay; within each by time. */
export const byWeight = (findings: Finding[]): Finding[] =>
  findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.atMs - b.atMs);

export interface LogEntry {
  atMs: number;
  who: string;
  what: string;
  result: string;
}

/** Every input, fault message and radio call of the run, in order. The state keeps only the latest, so it is replayed. */
export function logOf({ start, patches }: Recording, t: Translate): LogEntry[] {
  const state = shallowCopy(start);
  const seen = { messages: 0, calls: 0 };
  const opening: Patch = { nowMs: start.nowMs, changes: [], stations: [] };
  return [opening, ...patches].flatMap((patch) => {
    applyPatch(state, patch);
    const messages = state.interlocking.desk.messages.filter(({ id }) => id > seen.messages);
    const calls =
      state.traffic.office.calls > seen.calls
        ? Object.values(state.traffic.radio).filter(({ id }) => id > seen.calls)
        : [];
    Object.assign(seen, { messages: state.interlocking.counters.messages, calls: state.traffic.office.calls });
    return [
      ...(patch.acts ?? []).map((act) => {
        const who = t('field' in act.input || act.scripted ? 'log.field' : 'log.operator');
        return { atMs: patch.nowMs, who, what: describeInput(act.input, t), result: describeResult(act, t) };
      }),
      ...messages.map(({ atMs, station, text }) => ({ atMs, who: station, what: t(text), result: t('log.fault') })),
      ...calls.map(({ atMs, party, text }) => ({ atMs, who: t(party), what: t(text), result: t('log.call') })),
    ];
  });
}

export const logHead = (t: Translate): string[] => [t('log.time'), t('log.who'), t('log.event'), t('log.result')];
const logRows = (recording: Recording, t: Translate) => [
  logHead(t),
  ...logOf(recording, t).map(({ atMs, who, what, result }) => [timeOfDay(atMs), who, what, result]),
];

export const logCsv = (recording: Recording, language: Language): string =>
  toCsv(logRows(recording, translators[language]));

const findingsHead = (t: Translate): string[] => [
  t('log.time'),
  t('finding.severity'),
  t('finding.reason'),
  t('finding.advice'),
  t('finding.clause'),
  t('finding.points'),
];

export function reportHtml(recording: Recording, language: Language): string {
  const t = translators[language];
  const { setup, start, endMs } = recording;
  const result = resultOf(setup, finalState(recording));
  const blank = '…'.repeat(12);
  const rows = byWeight(result.findings).map(({ atMs, severity, text, advice, clause = '', points }) => [
    timeOfDay(atMs),
    t(`severity.${severity}`),
    t(text),
    advice ? t(advice) : '',
    t(citation(clause)),
    `−${points}`,
  ]);
  const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`;
  const heading = (text: string) => `<h2>${escapeHtml(text)}</h2>`;
  const body = [
    paragraph(`${setup.source.name}, ${dateAndTime(setup.date, start.nowMs)} – ${timeOfDay(endMs)}`),
    paragraph(t('debrief.signatures', { blank, name: result.trainee || blank })),
    heading(t(verdictOf(result))),
    paragraph(t(termsOf(result))),
    ...result.aids.map((aid) => paragraph(t(aidPhrase(aid)))),
    rows.length > 0 ? htmlTable([findingsHead(t), ...rows]) : paragraph(t('finding.none')),
    heading(t('panel.log')),
    htmlTable(logRows(recording, t)),
  ];
  return printablePage(language, t('debrief.title', { name: titleOf(setup) }), body.join('\n'));
}
