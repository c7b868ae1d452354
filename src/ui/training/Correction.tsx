import { Undo2 } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { pointersAt } from '../../display/overlays';
import { palette } from '../../display/palette';
import type { Finding } from '../../simulation/training-state';
import { findElement } from '../../station/names';
import { lossOf, momentBefore, slipOf } from '../../training/coaching';
import type { Goal } from '../../training/exercise-schema';
import { useT } from '../app/preferences';
import { takeOver } from '../app/take-over';
import { slowDown } from '../desk/operation';
import { useDesk } from '../desk/store';
import { useReliefMarks } from '../desk/use-marks';
import { useRun, useRunStatus, useWorld } from '../run/hooks';
import { Cite } from './Cite';

/** The coach's answer to a wrong move, to a wrong turn that costs nothing yet, and to a goal that is lost. */
export function Correction({ goal }: { goal: Goal | undefined }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const { findings } = world.training.lesson;
  const accepted = useDesk((desk) => desk.acceptedFindings);
  // A wrong answer is answered where it was given.
  const finding = findings.slice(accepted).find(({ text }) => text.key !== 'finding.wrongAnswer');
  const loss = goal && lossOf(world, goal);
  const slip = goal && slipOf(world, goal);
  const isWrong = (finding ?? loss ?? slip) !== undefined;
  useEffect(() => void (isWrong && slowDown(run)), [isWrong, run]);
  if (finding)
    return (
      <WrongMove
        finding={finding}
        onAccept={() => useDesk.setState({ acceptedFindings: findings.indexOf(finding) + 1 })}
      />
    );
  if (!isWrong) return null;
  return (
    <div role="alert" className={loss ? 'note bad' : 'note warn'}>
      {[slip, loss].map((text) => text && `${t(text)} `)}
      <Rewind />
    </div>
  );
}

function WrongMove({ finding, onAccept }: { finding: Finding; onAccept: () => void }) {
  const t = useT();
  const { layout } = useWorld();
  const { text, advice, clause, points, element, atMs } = finding;
  useReliefMarks(
    useMemo(() => {
      const blamed = element === undefined ? undefined : findElement(layout, element);
      return pointersAt(layout, blamed ? [blamed] : [], palette.blame);
    }, [layout, element]),
  );
  return (
    <div role="alert" className="note bad">
      <b>{t(text)}</b> {advice && t(advice)} {clause && <Cite clause={clause} />}
      <div className="row tight">
        <Rewind atMs={atMs} />
        <button className="compact subtle" onClick={onAccept}>
          {t('coach.goOn', { points })}
        </button>
      </div>
    </div>
  );
}

function Rewind({ atMs }: { atMs?: number }) {
  const t = useT();
  const { recording, replica, status } = useRun();
  if (!useRunStatus(({ rights }) => rights.branch)) return null;
  const { world } = replica;
  const rewind = () => takeOver(recording, momentBefore(world, status.getState().journal, atMs ?? world.nowMs), true);
  return (
    <button className="compact" onClick={rewind}>
      <Undo2 size={14} aria-hidden />
      {t('coach.rewind')}
    </button>
  );
}
