/** A fault of the trackside is reported at once, and every train is told of it until it is signed off. */
import type { FactKind, Party } from '../driver/fact';
import { factAt } from '../driver/facts';
import { placePhrase } from '../driver/places';
import { driverOf } from '../driver/state';
import { wasTold } from '../driver/told';
import { reportOf } from '../office/commands/phone-commands';
import type { ClauseId } from '../rulebook/ids';
import { phrase } from '../text/phrase';
import { AT_ONCE_MS, owing, type Debt, type Debts } from './debts';
import type { Duty } from './duty';
import { faultIf, slip } from './finding';

const OWED = [
  ['trackside', 'maintainer', 'Z8 IV 4.9.10.3'],
  ['trackside', 'neighbour', 'Z8 IV 5.1'],
  ['baseStation', 'maintainer', 'Z8 IV 4.9.4.7.2'],
  ['balise', 'maintainer', 'Z8 IV 4.9.1.9'],
  ['shuntingRefused', 'maintainer', 'Z8 IV 4.4.8.3'],
  ['marker', 'maintainer', 'Z8 IV 4.8.15.4'],
] as const satisfies [FactKind, Party, ClauseId][];

export const reporting: Duty<Debts> = {
  ...owing((world) =>
    world.traffic.office.facts.flatMap(({ kind, place, knownMs, reportedTo, witnesses }) => {
      if (knownMs === null) return [];
      const debts = OWED.filter(([owed, whom]) => owed === kind && !reportedTo.includes(whom)).map(
        ([owed, whom, clause]): Debt => {
          const values = { what: phrase(`report.${owed}`), place: placePhrase(place), whom: phrase(`whom.${whom}`) };
          return { key: `${kind} ${place} ${whom}`, withinMs: AT_ONCE_MS, fault: slip(clause, 'notReported', values) };
        },
      );
      const untold = Object.values(kind === 'trackside' ? world.field.trains : {})
        .filter((train) => train.powered && !witnesses.includes(train.number) && !driverOf(world, train).unreachable)
        .filter((train) => !wasTold(driverOf(world, train), 'etcsOff', place))
        .map(({ number }) => number);
      if (untold.length > 0)
        debts.push({
          key: 'trains',
          withinMs: AT_ONCE_MS,
          fault: slip('Z8 IV 5.2', 'tracksideUntold', { trains: untold.join(', ') }),
        });
      return debts;
    }),
  ),
  needsDuties: true,
  command(world, input) {
    if (input.cmd !== 'phoneReport') return [];
    const { topic, party, place } = reportOf(world, input);
    const mayBeTheTrain =
      (topic === 'balise' || topic === 'baseStation') && (factAt(world, topic, place)?.knownMs ?? null) === null;
    return faultIf(
      mayBeTheTrain && party === 'maintainer',
      slip('Z8 IV 5.1', 'reportedTooSoon', { what: phrase(`report.${topic}`) }),
    );
  },
};
