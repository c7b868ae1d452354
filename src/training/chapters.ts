/** The course in the order of teaching. Exercises go by the number that starts their id, which says only how old they are. */
export const CHAPTERS = {
  first: [1, 17, 18, 19, 20],
  everyday: [21, 22, 23, 11, 24, 25, 34],
  cancelling: [2, 3, 4, 5],
  detection: [6, 7, 8, 10],
  faults: [9, 29, 12, 31, 32, 33],
  telephone: [26, 27, 28],
  etcs: [13, 14, 15, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50],
  shifts: [16, 30],
};

export type Chapter = keyof typeof CHAPTERS;

export function inCourseOrder<Item extends { id: string }>(items: Item[]): (Item & { chapter: Chapter })[] {
  return (Object.keys(CHAPTERS) as Chapter[]).flatMap((chapter) =>
    CHAPTERS[chapter].flatMap((number) =>
      items.filter(({ id }) => parseInt(id, 10) === number).map((item) => ({ ...item, chapter })),
    ),
  );
}
