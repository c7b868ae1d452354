import { X } from 'lucide-react';
import { useMemo } from 'react';
import type { Run } from '../../connection/run';
import { explainObstacles, type Reasoning } from '../../display/explain';
import { describeInput } from '../../display/journal';
import { areaMarks, framesOn, signalsWithRoutes } from '../../display/overlays';
import { palette } from '../../display/palette';
import { phrase } from '../../text/phrase';
import { explainWithHistory } from '../../training/route-history';
import { useT } from '../app/preferences';
import { Reasons } from '../parts/Reasons';
import { Check } from '../parts/fields';
import { IconButton } from '../parts/IconButton';
import { useRun, useTickingWorld } from '../run/hooks';
import { useDesk, type DeskState } from './store';
import { useReliefMarks } from './use-marks';

function reasoningFor(run: Run, why: NonNullable<DeskState['why']>, refusal: DeskState['refusal']): Reasoning[] {
  const { world } = run.replica;
  if (world.training.lesson.exam) return [{ text: phrase('why.exam') }];
  if (why !== 'refusal') return explainWithHistory(run.recording, world, why);
  if (!refusal) return [];
  return refusal.result.status === 'refused'
    ? explainObstacles(refusal.result.obstacles)
    : [{ text: refusal.result.cause }];
}

/** The answer to "Why?". It follows the state for as long as it is open. */
export function Why({ subject }: { subject: NonNullable<DeskState['why']> }) {
  const t = useT();
  const refusal = useDesk((desk) => desk.refusal);
  const showAreas = useDesk((desk) => desk.showAreas);
  const run = useRun();
  const world = useTickingWorld();
  const reasons = reasoningFor(run, subject, refusal);
  useReliefMarks(
    useMemo(() => {
      const { layout, training } = world;
      const blamed = reasons.flatMap(({ blame }) => (blame && layout.elements.get(blame)) ?? []);
      const asked = subject !== 'refusal' && subject.kind === 'signal' && subject.type !== 'block' ? [subject] : [];
      const signals = showAreas && !training.lesson.exam ? new Set([...signalsWithRoutes(world), ...asked]) : [];
      // With the areas of all routes, so that the one asked about takes the next colour.
      return [...areaMarks(world, [...signals]), ...framesOn(layout, blamed, palette.blame)];
      // eslint-disable-next-line react-hooks/exhaustive-deps -- the world changes in place, and the revision says when
    }, [run.replica.revision, subject, refusal, showAreas]),
  );
  return (
    <section className="why" aria-label={t('desk.why')}>
      <header className="pane-head">
        <h2 className="grow">{`${t('desk.why')} ${subject === 'refusal' ? (refusal ? describeInput(refusal.input, t) : '') : subject.id}`}</h2>
        <Check
          label={t('desk.showAreas')}
          checked={showAreas}
          onChange={({ target }) => useDesk.setState({ showAreas: target.checked })}
        />
        <IconButton
          icon={X}
          label={t('app.close')}
          className="icon compact subtle"
          onClick={() => useDesk.setState({ why: undefined })}
        />
      </header>
      <div className="grow scrolls" role="group" aria-label={t('desk.why')} tabIndex={0}>
        <Reasons reasons={reasons} />
        {showAreas && <p className="quiet small">{t('desk.areasLegend')}</p>}
      </div>
    </section>
  );
}
