import { useEffect, useRef, useState } from 'react';
import type { Analysis } from '../../editing/analysis';
import { documentOf, type Project } from '../../editing/project';
import { errorPhrase } from '../app/store';
import { isBlank } from './store';

const NONE: Analysis = { problems: [], warnings: [], routeCount: 0, routes: [] };

/** Routes are derived in a worker, one drawing at a time; of those that wait, only the latest is looked at. */
export function useAnalysis({ name, members, links }: Project): Analysis {
  const [analysis, setAnalysis] = useState(NONE);
  const ask = useRef<(document: object) => void>(undefined);
  useEffect(() => {
    const worker = new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' });
    let isBusy = false;
    let waiting: object | undefined;
    const next = (result?: Analysis) => {
      if (result) setAnalysis(result);
      isBusy = waiting !== undefined;
      if (waiting) worker.postMessage(waiting);
      waiting = undefined;
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Analysis>) => next(data));
    worker.addEventListener('error', ({ message }) =>
      next({ ...NONE, problems: [{ file: '', cause: errorPhrase(message) }] }),
    );
    ask.current = (document) => {
      waiting = document;
      if (!isBusy) next();
    };
    return () => worker.terminate();
  }, []);

  useEffect(() => ask.current?.(documentOf({ name, members, links, timetables: [] })), [name, members, links]);
  return isBlank({ members }) ? NONE : analysis;
}
