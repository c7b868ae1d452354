declare module 'virtual:course' {
  const headings: {
    id: string;
    title: string | { cs: string; en: string };
    station: string;
    durationS: number;
    clauses: string[];
    /** A seed changes it. */
    varies: boolean;
  }[];
  export default headings;
}

declare module 'virtual:cited-scenarios' {
  /** For a clause, the path under `scenarios/` of one that lists it. */
  export const byClause: Partial<Record<string, string>>;
  /** The text of those, and of each that the rule book names, by that path. */
  const scenarios: Partial<Record<string, string>>;
  export default scenarios;
}
