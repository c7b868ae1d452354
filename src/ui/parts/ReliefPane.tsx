import { useEffect, useImperativeHandle, useRef, useState, type Ref } from 'react';
import { reliefIsDrawn } from '../../connection/worker-link';
import { DEFAULT_BAR_STYLE, type BarStyle } from '../../display/bar-style';
import type { Mark } from '../../display/marks';
import { barText } from '../../display/top-bar';
import { isInView } from '../../relief/camera';
import { NoWebGl, Relief } from '../../relief/relief';
import type { Replica } from '../../simulation/replica';
import type { Element } from '../../station/model';
import { phrase, type Phrase } from '../../text/phrase';
import { usePreferences, useT } from '../app/preferences';
import { errorPhrase } from '../app/store';
import { Mirror, mirrorId } from './Mirror';
import { useCamera, type CameraControl, type Framing } from './use-camera';
import { usePointer, type Gesture } from './use-pointer';

export interface ReliefHandle {
  control: CameraControl;
  relief: Relief | undefined;
  pane: HTMLElement | null;
  /** The first frame is drawn, or never will be. */
  ready: boolean;
}

interface Props {
  replica: Replica;
  label: string;
  pointed?: Element;
  overlay?: Mark[];
  barStyle?: BarStyle;
  /** A second relief on the page: it has no boxes for its elements, and its bar has another test id. */
  secondary?: boolean;
  framing?: Framing;
  wantsTrack?: boolean;
  onPoint?: (element: Element | undefined) => void;
  onPress?: (element: Element | undefined, gesture: Gesture) => void;
  ref?: Ref<ReliefHandle>;
}

const NO_MARKS: Mark[] = [];

/** The WebGL relief with its top bar, its mirror and its mouse. */
export function ReliefPane({
  replica,
  label,
  pointed,
  overlay = NO_MARKS,
  barStyle = DEFAULT_BAR_STYLE,
  secondary,
  framing = {},
  wantsTrack,
  onPoint,
  onPress,
  ref,
}: Props) {
  const t = useT();
  const showNames = usePreferences((preferences) => preferences.showNames);
  const pane = useRef<HTMLDivElement>(null);
  const bar = useRef<HTMLDivElement>(null);
  const clock = useRef<HTMLDivElement>(null);
  const [relief, setRelief] = useState<Relief>();
  const [trouble, setTrouble] = useState<Phrase>();
  const control = useCamera(pane, replica.world.layout, barStyle, framing);
  const { camera, width, height } = control;
  const pointer = usePointer(pane, replica.world, control, { onPoint, onPress, wantsTrack });
  const [drawn, setDrawn] = useState(false);
  const ready = drawn || trouble !== undefined;
  useEffect(() => void (ready && reliefIsDrawn()), [ready]);
  useImperativeHandle(ref, () => ({ control, relief, pane: pane.current, ready }), [control, relief, ready]);

  useEffect(() => {
    const creation = Relief.create();
    creation.then(
      (created) => {
        // The mirror is written past React, which must not render on a tick of the clock.
        created.onBar = (content, time) => {
          if (bar.current) bar.current.textContent = barText(content);
          bar.current?.setAttribute('data-time-color', content.time?.color ?? '');
          if (clock.current) clock.current.textContent = time;
        };
        created.canvas.setAttribute('aria-hidden', 'true');
        created.canvas.addEventListener('webglcontextlost', () => setTrouble(phrase('fail.contextLost')));
        created.canvas.addEventListener('webglcontextrestored', () => setTrouble(undefined));
        pane.current?.prepend(created.canvas);
        setRelief(created);
        void created.firstFrame.then(() => setDrawn(true));
      },
      (error: unknown) => setTrouble(error instanceof NoWebGl ? phrase('fail.noWebGl') : errorPhrase(error)),
    );
    return () =>
      void creation.then(
        (created) => created.destroy(),
        () => undefined,
      );
  }, []);
  useEffect(() => {
    if (width > 0 && height > 0) relief?.set({ camera, width, height, pointed, overlay, showNames, barStyle });
  }, [relief, camera, width, height, pointed, overlay, showNames, barStyle]);
  useEffect(() => relief?.show(replica), [relief, replica]);

  const box = pointed && control.boxFor(pointed);
  const mirrored = relief && !secondary;
  return (
    <div
      ref={pane}
      className="relief"
      role={secondary ? 'group' : 'application'}
      aria-label={label}
      aria-activedescendant={mirrored && box && isInView(box, control.viewport) ? mirrorId(pointed) : undefined}
      tabIndex={secondary ? undefined : 0}
      {...pointer}
    >
      <div
        ref={bar}
        className="mirror bar-text"
        data-testid={secondary ? 'side-bar' : 'top-bar'}
        style={{ height: control.viewport.top }}
      />
      <div ref={clock} className="mirror bar-clock" data-testid={secondary ? 'side-clock' : 'clock'} />
      {mirrored && <Mirror replica={replica} control={control} />}
      {trouble && (
        <p role="alert" className="notice">
          {t(trouble)}
        </p>
      )}
    </div>
  );
}
