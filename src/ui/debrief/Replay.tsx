import { MousePointerClick, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { describeInput } from '../../display/journal';
import { clickMarks } from '../../display/overlays';
import { timeOfDay } from '../../display/top-bar';
import type { Element } from '../../station/model';
import { elementsNamedBy } from '../../training/coaching';
import { commandsOf, type Recording } from '../../training/recording';
import { explainWithHistory } from '../../training/route-history';
import { useT } from '../app/preferences';
import { IconButton } from '../parts/IconButton';
import { Reasons } from '../parts/Reasons';
import { ReliefPane, type ReliefHandle } from '../parts/ReliefPane';
import { useReplay } from '../parts/use-replay';
import { ZoomButtons } from '../parts/ZoomButtons';

/** A command's clicks stay on the relief this long. */
const CLICKS_SHOWN_MS = 20_000;

interface Props {
  recording: Recording;
  nowMs: number;
  label: string;
  secondary?: boolean;
}

/** A run at one moment, with its last command and where that was clicked. A click on an element asks "Why?". */
export function Replay({ recording, nowMs, label, secondary }: Props) {
  const t = useT();
  const replica = useReplay(recording, nowMs);
  const { world } = replica;
  const [handle, setHandle] = useState<ReliefHandle | null>(null);
  const [pointed, setPointed] = useState<Element>();
  const [asked, setAsked] = useState<Element>();
  const commands = useMemo(() => commandsOf(recording), [recording]);
  const last = commands.findLast(({ atMs }) => atMs <= nowMs);
  const fresh = last && nowMs - last.atMs < CLICKS_SHOWN_MS ? last : undefined;
  const overlay = useMemo(
    () => (fresh ? clickMarks(world.layout, elementsNamedBy(world, fresh.input)) : []),
    [world, fresh],
  );
  const together = commands.filter(({ atMs }) => atMs === last?.atMs).map(({ input }) => describeInput(input, t));
  return (
    <section className="replay" aria-label={label}>
      <header className="pane-head">
        <h2 className="caption">{label}</h2>
        <span className={fresh ? 'grow move warned' : 'grow move quiet'}>
          {last && (
            <>
              <MousePointerClick size={14} aria-hidden /> {`${timeOfDay(last.atMs)} ${together.join('; ')}`}
            </>
          )}
        </span>
        <span>
          <ZoomButtons control={handle?.control} />
        </span>
      </header>
      <ReliefPane
        ref={setHandle}
        replica={replica}
        label={label}
        pointed={pointed}
        overlay={overlay}
        secondary={secondary}
        onPoint={setPointed}
        onPress={setAsked}
      />
      {asked && (
        <div className="strip asked" role="group" aria-label={`${t('desk.why')} ${asked.id}`} tabIndex={0}>
          <Reasons reasons={explainWithHistory(recording, world, asked)} />
          <IconButton icon={X} label={t('app.close')} onClick={() => setAsked(undefined)} />
        </div>
      )}
    </section>
  );
}
