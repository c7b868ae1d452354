import { describeProblem } from '../files/problem';
import { isExpectation } from '../training/expectations';
import { loadScenario, type LoadedScenario } from '../training/load-scenario';
import { runScenario } from '../training/scenario-player';
import { RULES } from '../verify/rules';
import { replay } from '../verify/counterexample';
import type { Move } from '../verify/watched-run';
import { openStation, readFile } from './files';
import { EXIT, reportProblems, t, worst, type ExitCode } from './report';

interface FileResult {
  file: string;
  exit: ExitCode;
  /** Step 0 stands for the file as a whole. */
  failures: { step: number; message: string }[];
}

function safetyFailures(loaded: LoadedScenario): FileResult['failures'] {
  const { safety, steps } = loaded.scenario;
  if (!safety) return [];
  const { violation, index } = replay(
    loaded,
    safety,
    steps.map((step) => (isExpectation(step) ? { wait: 0 } : (step as Move))),
  );
  return violation ? [{ step: index + 1, message: `violated: ${RULES[violation.rule]} (${violation.detail})` }] : [];
}

function runFile(file: string): FileResult {
  const source = readFile(file);
  const loaded = source.ok ? loadScenario(source.value, openStation) : source;
  if (!loaded.ok) {
    const failures = loaded.problems.map((problem) => ({ step: 0, message: describeProblem(problem, t) }));
    return { file, exit: reportProblems(loaded.problems), failures };
  }
  const { failures } = runScenario(loaded.value);
  const unsafe = safetyFailures(loaded.value);
  const unusable = failures.filter((failure) => failure.unusable);
  reportProblems(unusable.map(({ step, cause }) => ({ file, element: `step ${step}`, cause })));
  const exit =
    unusable.length > 0 ? EXIT.unusableInput : failures.length + unsafe.length > 0 ? EXIT.checkFailed : EXIT.success;
  return { file, exit, failures: [...failures.map(({ step, cause }) => ({ step, message: t(cause) })), ...unsafe] };
}

export function run(files: string[], { json }: { json?: boolean }): ExitCode {
  const results = files.map(runFile);
  if (json) {
    const list = results.map(({ file, exit, failures }) => ({ file, passed: exit === EXIT.success, failures }));
    console.log(JSON.stringify(list, null, 2));
  } else {
    for (const { file, exit, failures } of results) {
      console.log(`${exit === EXIT.success ? 'pass' : 'FAIL'}  ${file}`);
      if (exit === EXIT.checkFailed)
        for (const { step, message } of failures) console.log(`      step ${step}: ${message}`);
    }
    const passed = results.filter(({ exit }) => exit === EXIT.success).length;
    console.log(`${passed} passed, ${results.length - passed} failed`);
  }
  return worst(results.map(({ exit }) => exit));
}
