import { useEffect, useMemo, useRef, useState } from 'react';
import { startRun } from '../../connection/window-link';
import { explain } from '../../display/explain';
import { timeOfDay } from '../../display/top-bar';
import { safeFileName } from '../../files/file-name';
import { Replica } from '../../simulation/replica';
import type { Element } from '../../station/model';
import { titleOf } from '../../training/exercise';
import { cutAt, cutBeforeActsAt, Timeline, type Recording } from '../../training/recording';
import { logCsv, logHead, logOf, reportHtml } from '../../training/report';
import { verdictOf } from '../../training/results';
import { link } from '../app/address';
import { exportRecording } from '../app/export-recording';
import { showRun } from '../app/show-run';
import { useLanguage, useT } from '../app/preferences';
import { Reasons } from '../desk/Why';
import { download, print } from '../parts/download';
import { LanguageSwitch } from '../parts/fields';
import { ReliefPane } from '../parts/ReliefPane';
import { Table } from '../parts/Table';
import { useRevision } from '../run/hooks';
import { Findings } from './Findings';

const REPLAY_STEP_MS = 1000;
const REPLAY_EVERY_MS = 100;
/** The log shows this many entries around the present moment. */
const LOG_WINDOW = 300;

export default function Debrief({ recording }: { recording: Recording }) {
  const t = useT();
  const language = useLanguage();
  const { setup, start, endMs } = recording;
  const timeline = useMemo(() => new Timeline(recording), [recording]);
  const replica = useMemo(() => new Replica(setup, timeline.stateAt(endMs)), [setup, timeline, endMs]);
  const { findings, outcome } = useMemo(() => timeline.stateAt(endMs).training.lesson, [timeline, endMs]);
  const log = useMemo(() => logOf(recording, t), [recording, t]);
  const [replaying, setReplaying] = useState(false);
  const [pointed, setPointed] = useState<Element>();
  const [asked, setAsked] = useState<Element>();
  const [jumpedToMs, setJumpedToMs] = useState<number>();
  useRevision(replica);
  const { nowMs } = replica.world;
  const seek = (ms: number) => replica.reset(timeline.stateAt(Math.max(start.nowMs, Math.min(endMs, ms))));
  useEffect(() => {
    if (!replaying || nowMs >= endMs) return;
    const timer = setTimeout(() => seek(nowMs + REPLAY_STEP_MS), REPLAY_EVERY_MS);
    return () => clearTimeout(timer);
  });

  const title = t('debrief.title', { name: titleOf(setup) });
  useEffect(() => void (document.title = title), [title]);
  const isRetry = jumpedToMs === nowMs;
  const jumpTo = (ms: number) => {
    setJumpedToMs(ms);
    seek(ms);
  };
  const takeOver = () => {
    const taken = (isRetry ? cutBeforeActsAt : cutAt)({ ...recording, setup: { ...setup, play: undefined } }, nowMs);
    showRun(startRun({ recording: taken, pace: { paused: true, speed: 1 } }), { query: {} });
  };
  const present = log.findLastIndex(({ atMs }) => atMs <= nowMs);
  const from = Math.max(0, Math.min(present - LOG_WINDOW / 2, log.length - LOG_WINDOW));
  const dock = useRef<HTMLElement>(null);
  useEffect(() => void dock.current?.querySelector('tr.picked')?.scrollIntoView({ block: 'center' }), [present]);
  const rows = log.slice(from, from + LOG_WINDOW).map(({ atMs, who, what, result }, index) => ({
    key: from + index,
    className: from + index === present ? 'picked' : undefined,
    cells: [
      <button key="time" onClick={() => seek(atMs)}>
        {timeOfDay(atMs)}
      </button>,
      who,
      what,
      result,
    ],
  }));
  return (
    <main className="desk">
      <h1 className="unseen">{title}</h1>
      <div className="screen">
        <ReliefPane
          replica={replica}
          label={t('debrief.relief')}
          pointed={pointed}
          onPoint={setPointed}
          onPress={setAsked}
        />
      </div>
      <div className="strip row">
        <button
          onClick={() => {
            if (nowMs >= endMs) seek(start.nowMs);
            setReplaying(!replaying || nowMs >= endMs);
          }}
        >
          {t(replaying && nowMs < endMs ? 'desk.pause' : 'debrief.replay')}
        </button>
        <button
          aria-label={t('debrief.previous')}
          onClick={() => seek(log.findLast(({ atMs }) => atMs < nowMs)?.atMs ?? start.nowMs)}
        >
          ◀
        </button>
        <button aria-label={t('debrief.next')} onClick={() => seek(log[present + 1]?.atMs ?? endMs)}>
          ▶
        </button>
        <input
          className="grow"
          type="range"
          aria-label={t('debrief.time')}
          aria-valuetext={timeOfDay(nowMs)}
          min={0}
          max={Math.ceil((endMs - start.nowMs) / 1000)}
          value={Math.ceil((nowMs - start.nowMs) / 1000)}
          onChange={({ target }) => seek(start.nowMs + target.valueAsNumber * 1000)}
        />
        <button className="primary" onClick={takeOver}>
          {t(isRetry ? 'debrief.retry' : 'debrief.takeOver')}
        </button>
      </div>
      {asked && (
        <section className="strip" aria-label={t('desk.why')}>
          <Reasons reasons={explain(replica.world, asked)} />
        </section>
      )}
      <section ref={dock} className="dock" aria-label={title}>
        <div className="split">
          <div className="stacked">
            <h2>{`${title} – ${t(verdictOf({ mode: 'practice', outcome }))}`}</h2>
            <Findings findings={findings} onJump={jumpTo} />
          </div>
          <Table label={t('panel.log')} head={logHead(t)} rows={rows} empty={t('log.empty')} />
        </div>
      </section>
      <nav className="toolbar" aria-label={t('desk.tools')}>
        <a href={link()}>{t('app.home')}</a>
        <span className="group end">
          <button onClick={() => print(reportHtml(recording, language))}>{t('debrief.print')}</button>
          <button onClick={() => download(safeFileName(title, 'csv'), logCsv(recording, language))}>
            {t('debrief.csv')}
          </button>
          <button onClick={() => exportRecording(recording, t)}>{t('recording.export')}</button>
          <LanguageSwitch />
        </span>
      </nav>
    </main>
  );
}
