/** Deals the stations of shared lines. A class with more people than a line has posts gets several lines. */
import type { Place } from '../../connection/classroom-protocol';
import type { Seating } from '../store/assignments';

export function newSeating(stations: Seating['stations'], each: number, isExam: boolean): Seating {
  const dealt = stations.map(({ id }) => id);
  const posts = Array.from({ length: Math.ceil(dealt.length / each) }, (_, index) =>
    dealt.slice(index * each, (index + 1) * each),
  );
  return { stations, posts, isExam, places: {} };
}

export const lineOwner = (line: number): string => `line-${line}`;

export const placesOn = ({ places }: Seating, owner: string): [trainee: string, Place][] =>
  Object.entries(places).filter(([, { line }]) => lineOwner(line) === owner);

export const holderOf = (seating: Seating, owner: string, station: string): string | undefined =>
  placesOn(seating, owner).find(([, { stations }]) => stations.includes(station))?.[0];

/** The first free post, so that those who come one after another are neighbours. */
export function seat(seating: Seating, trainee: string): void {
  for (let line = 1; !seating.places[trainee]; line++) {
    const free = seating.posts.find((post) => post.every((id) => !holderOf(seating, lineOwner(line), id)));
    if (free) seating.places[trainee] = { line, stations: free };
  }
}

/** Whoever had one of those stations on that line loses it. */
export function reseat(seating: Seating, trainee: string, place: Place): void {
  for (const [, other] of placesOn(seating, lineOwner(place.line)))
    other.stations = other.stations.filter((id) => !place.stations.includes(id));
  seating.places[trainee] = place;
}
