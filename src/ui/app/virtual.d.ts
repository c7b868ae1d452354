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

declare module 'virtual:scenario-clauses' {
  /** For a clause, the path under `scenarios/` of one that shows it. */
  const scenarios: Partial<Record<string, string>>;
  export default scenarios;
}
