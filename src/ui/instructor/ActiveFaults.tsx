import { activeFaults, type ActiveFault } from '../../display/active-faults';
import { exerciseOf } from '../../training/exercise';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { reveal, useDesk } from '../desk/store';
import { onSingleClick } from '../parts/single-click';
import { useRun, useRunStatus, useWorld } from '../run/hooks';

const NO_FAILURES = ['occupy', 'vacate', 'train', 'miscount', 'wagonLeft', 'repair'];

export function ActiveFaults() {
  const t = useT();
  const run = useRun();
  const faults = activeFaults(useWorld());
  const journal = useRunStatus((status) => status.journal);
  const inputs = [...(exerciseOf(run.replica.setup)?.prepare ?? []), ...journal.map(({ input }) => input)];
  /** One remedy mends several faults, which only the event that caused them tells apart. */
  const nameOf = ({ subject, remedy }: ActiveFault) => {
    const cause = inputs.findLast(
      (input) => 'field' in input && input.on === subject && !NO_FAILURES.includes(input.field),
    );
    return remedy.field === 'repair' && cause && 'field' in cause
      ? t(`field.${cause.field}`)
      : t(`fault.${remedy.field}`);
  };
  const show = ({ element, subject }: ActiveFault) => {
    useDesk.setState(element ? { fieldTarget: element } : { train: subject });
    if (element) reveal(element);
  };
  return (
    <section className="stacked">
      <h2 className="caption">{t('instructor.faults')}</h2>
      {faults.length === 0 && <p className="quiet">{t('instructor.noFaults')}</p>}
      <ul className="plain faults" aria-label={t('instructor.faults')}>
        {faults.map((fault) => (
          <li key={fault.subject + fault.remedy.field} className="note warn">
            <button className="subtle compact" onClick={() => show(fault)}>
              <b>{fault.subject}</b>
            </button>
            <span className="grow">{nameOf(fault)}</span>
            <button
              className="compact"
              aria-label={`${t('instructor.mend')}: ${fault.subject}`}
              onClick={onSingleClick(() => send(run, fault.remedy))}
            >
              {t('instructor.mend')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
