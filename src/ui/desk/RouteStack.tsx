import { planById, type Interlocking } from '../../interlocking/interlocking';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { entryObstacles } from '../../interlocking/route-stack';
import { useT } from '../app/preferences';
import { useRun, useWorld } from '../run/hooks';
import { send } from './operation';

const ENTRY_COMMANDS = [
  ['stackUp', '▲', -1],
  ['stackDown', '▼', 1],
  ['stackDelete', '×', 0],
] as const;

/** While routes are stacked, or while any entry still waits. */
export const showsStack = ({ interlocking: { desk } }: Interlocking): boolean => desk.stacking || desk.stack.length > 0;

export function RouteStack() {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const { stack, stacking } = world.interlocking.desk;
  if (!showsStack(world)) return null;
  const [waitsFor] = stack[0] ? entryObstacles(world, stack[0]) : [];
  return (
    <section className="stack" aria-label={t('desk.stack')}>
      <h2>{`${t('desk.stack')} (${stacking ? 'VZ' : 'PV'})`}</h2>
      <ol>
        {stack.map(({ id, mode, plans: ids }, index) => {
          const plans = ids.map((plan) => planById(world, plan));
          const name = `${mode} ${plans[0]?.from.id} → ${plans.at(-1)?.target.id}`;
          return (
            <li key={id}>
              <span>{name}</span>
              {ENTRY_COMMANDS.map(([cmd, sign, shift]) => (
                <button
                  key={cmd}
                  aria-label={`${t(`cmd.${cmd}`)}: ${name}`}
                  disabled={!stack[index + shift]}
                  onClick={() => void send(run, { cmd, entry: index + 1 })}
                >
                  {sign}
                </button>
              ))}
            </li>
          );
        })}
      </ol>
      {waitsFor && <p className="quiet">{t(obstaclePhrase(waitsFor))}</p>}
    </section>
  );
}
