// Which checks could kill a mutant, and which of them to try first. The order changes the time, never the verdict.
const [FALSY, TRUTHY] = [1, 2];
/** Setting a run up takes as long as this many passes of a site. */
const SETTING_UP = 10_000;

/** A check cannot tell a constant from a condition that always had that value in it. */
const meets = ({ gave }, { site, constant }) =>
  gave[site] & (constant === undefined ? FALSY | TRUTHY : constant ? FALSY : TRUTHY);

/** For the mutants of one file. A check is promising if it has killed nearby, or does something nearby that few others do. */
export function orderFor(siblings, mutants, checks, bench) {
  const sites = new Map(siblings.map(({ site, line }) => [site, line]));
  const deeds = [...sites].flatMap(([site, line]) =>
    [FALSY, TRUTHY].map((value) => ({ line, doers: checks.filter(({ gave }) => gave[site] & value) })),
  );
  const byName = new Map(checks.map((check) => [check.name, check]));

  const readers = new Set(
    mutants.filter((mutant) => bench.isStatic(mutant)).flatMap(({ result }) => byName.get(result.by) ?? []),
  );

  return (mutant, passed) => {
    const closeness = (line) => 1 / (1 + Math.max(0, mutant.line - line, line - mutant.lastLine));
    const promise = new Map(checks.map((check) => [check, 0.02]));
    const add = (check, amount) => promise.set(check, promise.get(check) + amount);
    for (const { line, doers } of deeds) for (const check of doers) add(check, closeness(line) / doers.length);
    for (const { line, result } of siblings)
      if (byName.has(result.by)) add(byName.get(result.by), closeness(line) ** 2 / 4);
    // A check may read a table without running any code near it.
    for (const check of bench.isStatic(mutant) ? readers : []) add(check, 0.3);
    const worth = (check) => promise.get(check) / (check.passes + SETTING_UP);
    // What is worked out on loading can show in any check.
    return checks
      .filter((check) => (bench.isStatic(mutant) || meets(check, mutant)) && !passed.has(check.digest))
      .sort((a, b) => worth(b) - worth(a));
  };
}
