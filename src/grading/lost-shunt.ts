import { restrictionsOf } from '../driver/restrictions';
import { driverOf } from '../driver/state';
import { headSection } from '../field/train';
import { AT_ONCE_MS, owing, type Debts } from './debts';
import type { Duty } from './duty';
import { unsafe } from './finding';

/** When a driver reports a loss of shunt, any other train between the same stations is ordered to run on sight. */
export const lostShunt: Duty<Debts> = {
  ...owing((world, notes) => {
    const trains = Object.values(world.field.trains);
    const lineOf = (train: (typeof trains)[number]) => headSection(world.layout, train).line?.id;
    // The report holds while its train is on that line, although the text leaves the display with the section.
    for (const train of trains) {
      const note = `${train.number} ${lineOf(train)}`;
      if (driverOf(world, train).reported.includes('shunt') && lineOf(train) && !notes.includes(note)) notes.push(note);
    }
    const lost = trains.filter((train) => notes.includes(`${train.number} ${lineOf(train)}`));
    notes.splice(0, notes.length, ...lost.map((train) => `${train.number} ${lineOf(train)}`));
    return trains
      .filter(
        (train) => train.powered && lost.some((other) => lineOf(other) === lineOf(train)) && !lost.includes(train),
      )
      .filter((train) => !restrictionsOf(driverOf(world, train)).some(({ onSight }) => onSight))
      .map(({ number: train }) => ({
        key: train,
        withinMs: AT_ONCE_MS,
        fault: unsafe('Z8 IV 4.8.13.5', 'notOnSight', { train }),
      }));
  }),
  needsDuties: true,
};
