/** What a dispatcher settles by telephone, with the neighbours and the staff. */
import { findTrain } from '../../field/train';
import { obstacle, when } from '../../interlocking/obstacle';
import { InvalidInput, required, resolveElement, toList } from '../../station/lookup';
import type { ElementId, LineTrack } from '../../station/model';
import { phrase } from '../../text/phrase';
import { progressOf, progressOfTrain } from '../../driver/journeys';
import { spokenPlaces } from '../../driver/places';
import { say } from '../../driver/radio';
import { sectionsToCheck, TRACK_CHECK_MS } from '../staff';
import { hasDuties, type Traffic } from '../../driver/state';
import type { Args, TrafficCommand } from './spec';
import { lineOf, receiverOf } from '../shift/parties';
import { speaksByD1 } from '../shift/sending';
import { acceptByTelephone, departureFor, movementFor, offerByTelephone } from './message-commands';

const OFFER_ANSWER_MS = 8000;

/** A train by the number that it has now, or by the one in the timetable. */
function journeyOf(world: Traffic, { train }: Args) {
  const running = findTrain(world, required(train, 'train'));
  return (running && progressOfTrain(world, running)) ?? progressOf(world, train ?? null);
}

function checkedSections(world: Traffic, { on }: Args): ElementId[] {
  const sections = toList(required(on, 'on')).flatMap((name) => {
    const found = sectionsToCheck(world, resolveElement(world.layout, name));
    if (found.length === 0) throw new InvalidInput(phrase('input.wrongElement', { event: 'PROHL', name }));
    return found;
  });
  return [...new Set(sections.map(({ id }) => id))];
}

/** Where D1's messages apply, the command is that message; elsewhere it is the plain offer of a run without duties. */
function byLine(
  lineOf: (world: Traffic, args: Args) => LineTrack | undefined,
  prescribed: TrafficCommand,
  plain: TrafficCommand,
): TrafficCommand {
  const chosen = (world: Traffic, args: Args) => {
    const line = lineOf(world, args);
    return hasDuties(world) || (line && speaksByD1(world, line)) ? prescribed : plain;
  };
  return {
    obstacles: (world, args) => chosen(world, args).obstacles(world, args),
    apply: (run, args) => chosen(run, args).apply(run, args),
  };
}

function lineIn(world: Traffic, args: Args): LineTrack | undefined {
  const movement = movementFor(world, args, receiverOf, ({ word }) => word === 'offered');
  return movement ? lineOf(world, movement) : journeyOf(world, args)?.service.entry?.line;
}

export const officeCommands = {
  acceptTrain: byLine(lineIn, acceptByTelephone, {
    obstacles: (world, args) =>
      when(journeyOf(world, args)?.journey.phase !== 'offered', 'notOffered', { id: args.train ?? '' }),
    apply: (run, args) => void Object.assign(journeyOf(run, args)?.journey ?? {}, { phase: 'accepted' }),
  }),
  offerTrain: byLine((world, args) => departureFor(world, args)?.line, offerByTelephone, {
    obstacles(world, args) {
      const { journey, call } = journeyOf(world, args) ?? {};
      const subject = { id: args.train ?? '' };
      return journey && call && journey.phase !== 'offered'
        ? when(journey.onward !== 'none', 'alreadySo', subject)
        : [obstacle('noSuchTrain', subject)];
    },
    apply(run, args) {
      const { journey, service } = journeyOf(run, args) ?? {};
      if (!journey || !service) return;
      journey.onward = 'offered';
      run.traffic.office.errands.push({ kind: 'offer', train: service.number, dueMs: run.nowMs + OFFER_ANSWER_MS });
    },
  }),
  PROHL: {
    obstacles(world, args) {
      const sections = checkedSections(world, args);
      const isUnderWay = world.traffic.office.errands.some(
        (errand) => errand.kind === 'trackCheck' && sections.every((id) => errand.sections.includes(id)),
      );
      return when(isUnderWay, 'alreadySo', { id: sections.join(', ') });
    },
    apply(run, args) {
      const sections = checkedSections(run, args);
      run.traffic.office.errands.push({ kind: 'trackCheck', sections, dueMs: run.nowMs + TRACK_CHECK_MS });
      say(
        run,
        phrase('party.staff'),
        `check ${sections.join()}`,
        phrase('radio.trackGoing', { element: spokenPlaces(run.layout, sections) }),
      );
    },
  },
} satisfies Record<string, TrafficCommand>;
