/** A train without an authority knows of a restriction only from its order. */
import { factsOf } from '../driver/facts';
import { restrictionsOf, spanOf, speedOf } from '../driver/restrictions';
import { driverOf, unitOf, type Restriction } from '../driver/state';
import { trackAhead } from '../field/track-ahead';
import { crossingState } from '../interlocking/interlocking';
import type { World } from '../simulation/world';
import type { Duty, Fault } from './duty';
import { unsafe } from './finding';
import { CONDITIONS, startOrdersIn, type StartOrder, type Way } from './ordered-way';

/** Kilometres are written to the metre, and read off a relief. */
const TOLERANCE_M = 20;

function slowPlaces(world: World): Restriction[] {
  const entered = world.etcs.rbc.restrictions.flatMap(({ active, sections, speedKmh, kms }) =>
    active ? sections.map((within) => ({ within, speedKmh, kms })) : [],
  );
  const announced = factsOf(world, 'slowOrder').map(({ place, speedKmh }) => ({ within: place, speedKmh }));
  return [...entered, ...announced].map((place) => ({ ...place, onSight: false, until: null }));
}

type Span = [fromM: number, toM: number];

/** Where on the way the driver's orders hold the train to that speed, the nearest first. */
function spansHeldTo(speedKmh: number, written: Restriction[], { stretches, direction }: Way): Span[] {
  return written
    .filter((restriction) => speedOf(restriction) <= speedKmh)
    .flatMap((restriction) =>
      stretches.flatMap((stretch): Span[] => {
        const span = spanOf(restriction, stretch, direction);
        const slackM = restriction.kms ? TOLERANCE_M : 0;
        return span ? [[span[0] - slackM, span[1] + slackM]] : [];
      }),
    )
    .sort(([a], [b]) => a - b);
}

const covers = (spans: Span[], [fromM, toM]: Span): boolean =>
  spans.reduce((reachedM, [startM, endM]) => (startM <= reachedM ? Math.max(reachedM, endM) : reachedM), fromM) >= toM;

function judgeSpeeds(world: World, { train, number, code, items, way }: StartOrder): Fault[] {
  const driver = driverOf(world, train);
  const { speedKmh = null, fromKm, toKm, within } = items;
  const kms: Restriction['kms'] = fromKm === undefined || toKm === undefined ? undefined : [fromKm, toKm];
  const written = [...restrictionsOf(driver), { speedKmh, onSight: false, until: null, kms, within }];
  for (const stretch of way.stretches) {
    const values = stretch.segment.section.station.etcsValues;
    const modeKmh =
      unitOf(world, train) && !items.level ? (items.srKmh ?? driver.srKmh ?? values.staffResponsibleKmh) : Infinity;
    for (const slow of slowPlaces(world)) {
      const span = speedOf(slow) < modeKmh ? spanOf(slow, stretch, way.direction) : undefined;
      if (!span || span[1] <= way.headM) continue;
      const isWritten = covers(spansHeldTo(speedOf(slow), written, way), [Math.max(span[0], way.headM), span[1]]);
      const element = stretch.segment.section.id;
      if (!isWritten)
        return [unsafe(CONDITIONS[number], 'restrictionLeftOut', { code, element, speedKmh: speedOf(slow) })];
    }
  }
  return [];
}

/** Clause 4.7.3.5: beyond the turning point of a run there and back, the crossings may not work by themselves. */
function judgeGoingFurther(world: World, { train, code, items, way }: StartOrder): Fault[] {
  if ((unitOf(world, train)?.onlyToKm ?? null) === null) return [];
  const line = way.stretches.find(({ segment }) => segment.section.line)?.segment.section.line;
  const { cautionAt } = driverOf(world, train);
  const beyond = trackAhead(world, train).crossings.find(
    ({ crossing, atM }) =>
      atM > way.headM &&
      crossing.tracks.some(({ segment }) => segment.section.line === line) &&
      !crossingState(world, crossing).closedByHand &&
      ![...cautionAt, ...items.crossings].includes(crossing.id),
  );
  return beyond ? [unsafe('Z8 IV 4.7.3.5', 'crossingBeyondTurn', { code, element: beyond.crossing.id })] : [];
}

export const orderedRestrictions: Duty = {
  command: (world, input) =>
    startOrdersIn(world, input).flatMap((order) => [...judgeSpeeds(world, order), ...judgeGoingFurther(world, order)]),
};
