import { useEffect, useMemo, useState } from 'react';
import type { BarStyle } from '../../display/bar-style';
import { framesOn } from '../../display/overlays';
import { palette } from '../../display/palette';
import type { Element } from '../../station/model';
import { findElement } from '../../station/names';
import { recordScenario } from '../../training/scenario-recording';
import { loadFigure } from '../app/figures';
import { ReliefPane } from '../parts/ReliefPane';
import { useReplay } from '../parts/use-replay';
import { BAR_EXAMPLES, type BarExample, type BarExampleName } from './bar-examples';
import { menuMarks } from './menu-marks';

/** The example's recording, and a clock that goes through it again and again in real time. */
export function useBarExample(name: BarExampleName) {
  const example: BarExample = BAR_EXAMPLES[name];
  const recording = useMemo(() => {
    const bilina = loadFigure('47');
    return recordScenario({ ...bilina, scenario: { ...bilina.scenario, steps: example.steps } });
  }, [example]);
  const [clock, setClock] = useState({ example, ms: 0 });
  useEffect(() => {
    const timer = setInterval(
      () => setClock((old) => ({ example, ms: (old.example === example ? old.ms : 0) + 1000 })),
      1000,
    );
    return () => clearInterval(timer);
  }, [example]);
  const { start, endMs } = recording;
  const replica = useReplay(
    recording,
    start.nowMs + (clock.example === example ? clock.ms % (endMs - start.nowMs) : 0),
  );
  return { ...example, replica };
}

interface Props {
  example: ReturnType<typeof useBarExample>;
  label: string;
  barStyle?: BarStyle;
  secondary?: boolean;
}

/** The example's own pointer is drawn as a frame, and gives way to the real one. */
export function LiveBar({ example: { replica, pointed, menuOpen }, ...rest }: Props) {
  const [hovered, setHovered] = useState<Element>();
  const { world } = replica;
  const element = pointed === undefined ? undefined : findElement(world.layout, pointed);
  const overlay = !element
    ? []
    : menuOpen
      ? menuMarks(world, element)
      : framesOn(world.layout, [element], palette.cursor);
  return (
    <div className="bench-relief">
      <ReliefPane
        replica={replica}
        pointed={menuOpen ? element : (hovered ?? element)}
        overlay={overlay}
        onPoint={setHovered}
        {...rest}
      />
    </div>
  );
}
