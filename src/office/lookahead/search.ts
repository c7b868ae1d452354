/**
 * The banker's algorithm for trains. One that can run out while all others stand gives its track back; where none can,
 * a depth-first search tries the places to which they could draw up. Time plays no part, so no delay can spoil it.
 */
import { trailOn, type Claim, type Part } from './claims';
import type { Place, Step } from './ways';

export interface Body {
  train: string;
  lengthM: number;
  place: Place;
  /** From tail to head. */
  trail: Part[];
  /** The train that waits at the same place in front of it. */
  behind?: string;
}

export interface Verdict {
  /** The fewest trains that can never get out. */
  stuck: Body[];
  /** False if the search gave up; there may then be a way out. */
  isProven: boolean;
}

export type Allows = (step: Step) => boolean;

export function advance({ train, lengthM, trail }: Body, { parts, to, stops }: Step): Body | undefined {
  const standing = trailOn([...trail, ...parts], lengthM);
  return to && { train, lengthM, place: to, trail: stops ? standing.reverse() : standing };
}

/** Says whether a step is open to a train while all others stand. */
export function roomAmong(bodies: Body[], allows: Allows): (body: Body, step: Step) => boolean {
  const holders = new Map<Claim, string | null>();
  for (const { train, trail } of bodies)
    for (const { claims } of trail)
      for (const claim of claims)
        holders.set(claim, (holders.get(claim) ?? train) === train && holders.get(claim) !== null ? train : null);
  const isQueued = ({ behind, place }: Body) =>
    behind !== undefined && bodies.some((other) => other.train === behind && other.place.at === place.at);
  return (body, step) =>
    allows(step) &&
    !isQueued(body) &&
    step.needs.every((claim) => !holders.has(claim) || holders.get(claim) === body.train);
}

/** Where the train can get to, or `out`. */
export function explore(start: Body, isOpen: (body: Body, step: Step) => boolean): Body[] | 'out' {
  const reached: Body[] = [];
  const seen = new Set([start.place]);
  const frontier = [start];
  for (let body = frontier.pop(); body; body = frontier.pop()) {
    for (const step of body.place.steps) {
      if ((step.to && seen.has(step.to)) || !isOpen(body, step)) continue;
      const next = advance(body, step);
      if (!next) return 'out';
      seen.add(next.place);
      reached.push(next);
      frontier.push(next);
    }
  }
  return reached;
}

export const replaced = (bodies: Body[], body: Body, next: Body | undefined): Body[] =>
  bodies.flatMap((other) => (other === body ? (next ?? []) : other));

/** Makes every move that cannot be wrong, and returns the choices that remain. */
function simplify(start: Body[], allows: Allows): { bodies: Body[]; moves: [Body, Body][] } {
  for (let bodies = start; ;) {
    const isOpen = roomAmong(bodies, allows);
    const reach = bodies.map((body) => ({ body, places: explore(body, isOpen) }));
    const drawsUp = reach.find(({ body, places }) => body.place.isForced && places.length > 0);
    if (reach.some(({ places }) => places === 'out'))
      bodies = reach.filter(({ places }) => places !== 'out').map(({ body }) => body);
    else if (drawsUp && drawsUp.places !== 'out') bodies = replaced(bodies, drawsUp.body, drawsUp.places[0]);
    else {
      const moves = reach.flatMap(({ body, places }) =>
        places === 'out'
          ? []
          : places
              .filter(({ place }) => !place.isForced || places.at(-1)?.place === place)
              .map((next): [Body, Body] => [body, next]),
      );
      return { bodies, moves };
    }
  }
}

const standsClear = ({ trail }: Body) => trail.length === 1 && !trail[0]?.section.line;
const keyOf = (bodies: Body[]) =>
  bodies
    .map(
      ({ train, place, trail }) =>
        `${train} ${place.at?.index} ${place.leg} ${trail.map(({ section }) => section.index).join()}`,
    )
    .join(';');

/** `budget` bounds the number of positions that are looked at. */
export function search(start: Body[], allows: Allows, budget: number): Verdict {
  const wantsOn = ({ place }: Body) => place.steps.length > 0;
  const seen = new Set<string>();
  let stuck = start.filter(wantsOn);
  let doomed: number | undefined;
  const visit = (position: Body[]): void => {
    const { bodies, moves } = simplify(position, allows);
    const waiting = bodies.filter(wantsOn);
    if (waiting.length < stuck.length) stuck = waiting;
    doomed ??= waiting.filter((body) => explore(body, (_, step) => allows(step)) !== 'out').length;
    const key = keyOf(bodies);
    if (seen.has(key)) return;
    seen.add(key);
    moves.sort(([, a], [, b]) => Number(standsClear(b)) - Number(standsClear(a)));
    for (const [body, next] of moves)
      if (stuck.length > doomed && seen.size < budget) visit(replaced(bodies, body, next));
  };
  visit(start);
  return { stuck, isProven: seen.size < budget };
}
