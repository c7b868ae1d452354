import { formatTable, type TableFormat } from '../display/table-formats';
import type { Language } from '../text/phrase';
import { loadStationArgument } from './files';
import { EXIT, reportProblems, reportWarnings, worst, type ExitCode } from './report';

export function check(stations: string[]): ExitCode {
  const codes = stations.map((station) => {
    const loaded = loadStationArgument(station);
    if (!loaded.ok) return reportProblems(loaded.problems);
    reportWarnings(loaded.warnings);
    const { name, elements, plans } = loaded.layout;
    console.log(`ok  ${station}: ${name}, ${elements.size} elements, ${plans.size} routes`);
    return EXIT.success;
  });
  return worst(codes);
}

export function table(station: string, { format, lang }: { format: TableFormat; lang: Language }): ExitCode {
  const loaded = loadStationArgument(station);
  if (!loaded.ok) return reportProblems(loaded.problems);
  process.stdout.write(formatTable(loaded.layout, format, lang));
  return EXIT.success;
}
