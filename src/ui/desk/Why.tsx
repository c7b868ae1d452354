import { explain, explainObstacles, type Reasoning } from '../../display/explain';
import { describeInput } from '../../display/journal';
import type { World } from '../../simulation/world';
import { phrase } from '../../text/phrase';
import { useT } from '../app/preferences';
import { Check } from '../parts/fields';
import { useTickingWorld } from '../run/hooks';
import { useDesk, type DeskState } from './store';

export function reasoningFor(world: World, why: DeskState['why'], refusal: DeskState['refusal']): Reasoning[] {
  if (world.training.lesson.exam) return why ? [{ text: phrase('why.exam') }] : [];
  if (why !== 'refusal') return why ? explain(world, why) : [];
  if (!refusal) return [];
  return refusal.result.status === 'refused'
    ? explainObstacles(refusal.result.obstacles)
    : [{ text: refusal.result.cause }];
}

export function Reasons({ reasons }: { reasons: Reasoning[] }) {
  const t = useT();
  return (
    <ul className="reasons">
      {reasons.map(({ text, source, subordinate }, index) => (
        <li key={index} className={subordinate ? 'subordinate' : undefined}>
          {t(text)} {source && <cite>({t(source)})</cite>}
        </li>
      ))}
    </ul>
  );
}

/** The answer to "Why?". It follows the state for as long as it is open. */
export function Why({ subject }: { subject: NonNullable<DeskState['why']> }) {
  const t = useT();
  const refusal = useDesk((desk) => desk.refusal);
  const showAreas = useDesk((desk) => desk.showAreas);
  const reasons = reasoningFor(useTickingWorld(), subject, refusal);
  return (
    <section className="why" aria-label={t('desk.why')}>
      <header className="row">
        <h2>{`${t('desk.why')} ${subject === 'refusal' ? (refusal ? describeInput(refusal.input, t) : '') : subject.id}`}</h2>
        {showAreas && <span className="quiet">{t('desk.areasLegend')}</span>}
        <Check
          label={t('desk.showAreas')}
          checked={showAreas}
          onChange={({ target }) => useDesk.setState({ showAreas: target.checked })}
        />
        <button onClick={() => useDesk.setState({ why: undefined })}>{t('app.close')}</button>
      </header>
      <Reasons reasons={reasons} />
    </section>
  );
}
