import { lazyPart } from '../app/lazy-part';
import { Dock } from '../panels/Dock';
import { Splitter } from '../parts/Splitter';
import { useRun, useWorld } from '../run/hooks';
import { RouteStack, showsStack } from './RouteStack';
import { Slot } from './Slot';
import { CALLS } from './slots';
import { useDesk } from './store';
import { Why } from './Why';

const Briefing = lazyPart(() => import('../training/Briefing'));
const Coach = lazyPart(() => import('../training/Coach'));

/** Calls have their place from the start wherever there will be some, so that the first one moves nothing. */
function useHasCalls(): boolean {
  const { setup } = useRun().replica;
  const world = useWorld();
  return world.traffic.office.calls > 0 || showsStack(world) || (setup.timetable ?? setup.exercise) !== undefined;
}

export function useHasDeck(): boolean {
  const isAsked = useDesk(({ panel, why }) => (panel ?? why) !== undefined);
  return useHasCalls() || isAsked;
}

/** Below the relief, side by side: the coach, the open panel or "Why?", and the calls. */
export function Deck() {
  const isExercise = useRun().replica.setup.exercise !== undefined;
  const hasCalls = useHasCalls();
  const why = useDesk((desk) => desk.why);
  const panel = useDesk((desk) => desk.panel);
  const briefing = useDesk((desk) => desk.briefing);
  const wasCalled = useWorld().traffic.office.calls > 0;
  const middle = why ? <Why subject={why} /> : panel && <Dock />;
  const calls = hasCalls && (
    <>
      <RouteStack />
      <Slot entries={CALLS} />
    </>
  );
  const sidePx = Math.round(Math.max(250, innerWidth * 0.23));
  return (
    <Splitter
      name="calls"
      orientation="horizontal"
      sizePx={sidePx}
      side={(briefing ? wasCalled : isExercise || middle) && calls}
    >
      {briefing ? (
        <Briefing />
      ) : isExercise ? (
        <Splitter name="panel" orientation="horizontal" sizePx={Math.round(innerWidth * 0.5)} side={middle}>
          <Coach />
        </Splitter>
      ) : (
        (middle ?? calls)
      )}
    </Splitter>
  );
}
