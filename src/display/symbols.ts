import { aspectOf, warnsOfStop } from '../interlocking/aspects';
import {
  crossingState,
  detectorState,
  lineState,
  signalState,
  stationState,
  type Interlocking,
} from '../interlocking/interlocking';
import { designationOf } from '../station/detectors';
import type { Crossing, Detector, Element, GridPoint, LineEnd, Signal, Station } from '../station/model';
import { cellsFrom, runsRight, sameCell, signalCell } from './cells';
import { deviceMarks } from './device-view';
import { DESK_CELLS, drawingOf, isShown } from './drawing';
import { textCells, type Mark, type Shape } from './marks';
import { palette } from './palette';
import { isCutOff, sectionMarks } from './track-symbols';

/** How an element looks now. Points are drawn by their section, whose colour they share. */
export function marksOf(il: Interlocking, element: Element, characterCells = 0.5): Mark[] {
  switch (element.kind) {
    case 'section':
      return sectionMarks(il, element, characterCells);
    case 'signal':
      return isShown(il, element) ? signalMarks(il, element) : [];
    case 'crossing':
      return crossingMarks(il, element);
    case 'lineEnd':
      return arrowMarks(il, element);
    case 'device':
      return deviceMarks(il, element);
    case 'detector':
      return detectorMarks(il, element);
    case 'station':
      return [...deskMarks(il, element), ...platformMarks(element), ...element.texts.map(textMark)];
    case 'points':
      return [];
  }
}

const SIGNAL_SHAPES: Record<Signal['type'], Shape> = {
  main: 'mainSignal',
  shunt: 'shuntSignal',
  marker: 'stopMarker',
  block: 'blockSignal',
};

function signalColor(il: Interlocking, signal: Signal): number {
  if (isCutOff(il, signal)) return palette.magenta;
  if (signalState(il, signal).blocked) return signal.type === 'shunt' ? palette.blue : palette.red;
  if (warnsOfStop(il, signal)) return palette.yellow;
  return { stop: palette.grey, proceed: palette.green, shunt: palette.white, callOn: palette.white }[
    aspectOf(il, signal)
  ];
}

function signalMarks(il: Interlocking, signal: Signal): Mark[] {
  const cell = signalCell(signal);
  const behind = signal.rear.steps[signal.facing];
  const color = signalColor(il, signal);
  const known = !isCutOff(il, signal);
  const { fault, repeats } = signalState(il, signal);
  const [ink, paper] = known && fault === 'dark' ? [palette.black, color] : [color, palette.black];
  const flashTo = known && aspectOf(il, signal) === 'callOn' ? paper : undefined;
  return [
    ...(paper === color ? [{ shape: 'fill', layer: 'track', ...cell, color } as const] : []),
    {
      shape: behind.x === 0 ? 'uprightSignal' : SIGNAL_SHAPES[signal.type],
      layer: 'symbol',
      ...cell,
      flipX: behind.x > 0,
      flipY: behind.x === 0 && behind.y < 0,
      color: ink,
      flashTo,
    },
    ...(known && repeats ? [{ shape: 'underline', layer: 'symbol', ...cell, color: palette.green } as const] : []),
  ];
}

function crossingMarks(il: Interlocking, crossing: Crossing): Mark[] {
  const { phase, failed, emergencyOpen } = crossingState(il, crossing);
  const known = !isCutOff(il, crossing);
  const color = !known
    ? palette.magenta
    : failed || emergencyOpen
      ? palette.red
      : phase === 'open'
        ? palette.grey
        : palette.white;
  const flashTo = known && (phase === 'warning' || emergencyOpen) ? palette.grey : undefined;
  const onTrack = (cell: GridPoint) => crossing.tracks.some((track) => sameCell(track.cell, cell));
  return crossing.tracks
    .flatMap(({ cell }) => [-1, 0, 1].map((rows) => ({ x: cell.x, y: cell.y + rows })))
    .map((cell) => ({
      shape: phase === 'closed' && onTrack(cell) ? 'roadCut' : 'road',
      layer: 'track',
      ...cell,
      color,
      flashTo,
    }));
}

function arrowMarks(il: Interlocking, end: LineEnd): Mark[] {
  const anchor = drawingOf(il.layout).anchors.get(end);
  if (!anchor) return [];
  const { direction, requested, banned, plugOut, failed, stuck } = lineState(il, end.line);
  const known = !isCutOff(il, end);
  const paint = {
    color: !known
      ? palette.magenta
      : banned[end.departure]
        ? palette.red
        : failed || stuck
          ? palette.yellow
          : palette.grey,
    flashTo: known && requested ? palette.yellow : undefined,
  };
  const pointsLeft = (direction === end.departure) === runsRight(end.entrySignal.rear, end.entrySignal.facing);
  return cellsFrom(anchor, 2).flatMap((cell, index): Mark[] => {
    const isHead = index === (pointsLeft ? 0 : 1);
    return [
      ...(known && plugOut ? [{ shape: 'fill', layer: 'ground', ...cell, color: palette.brown } as const] : []),
      { shape: isHead ? 'arrowHead' : 'level', layer: 'symbol', ...cell, flipX: pointsLeft, ...paint },
    ];
  });
}

/** Clause 4.4 of the KO and PCN letter: only its own state gives the colour. */
function detectorMarks(il: Interlocking, detector: Detector): Mark[] {
  if (!detector.at) return [];
  const color = isCutOff(il, detector)
    ? palette.darkViolet
    : detectorState(il, detector).occupied
      ? palette.red
      : palette.grey;
  const text = designationOf(detector);
  return [{ text, x: detector.at.x + textCells(text) / 2, y: detector.at.y, color }];
}

/** Grey while this workstation works the station, white during a handover (clause 4.6), red while nobody here does. */
function deskMarks(il: Interlocking, station: Station): Mark[] {
  const { control } = stationState(il, station);
  const active = control === 'here' && il.interlocking.desk.operator !== null;
  const color = isCutOff(il, station)
    ? palette.magenta
    : control === 'handingOver'
      ? palette.white
      : active
        ? palette.grey
        : palette.red;
  const { x, y } = station.desk;
  return [
    { shape: 'desk', layer: 'symbol', x, y, color },
    { shape: 'desk', layer: 'symbol', x: x + 1, y, color, flipX: true },
    { text: station.name, x: x + DESK_CELLS, y, align: 'start', color: palette.white },
  ];
}

const platformMarks = ({ platforms }: Station): Mark[] =>
  platforms
    .flatMap(({ y, fromX, toX }) => cellsFrom({ x: fromX, y }, toX - fromX))
    .map((cell) => ({ shape: 'platform', layer: 'ground', ...cell, color: palette.blue }));

const textMark = (text: Station['texts'][number]): Mark => ({ ...text, align: 'start', color: palette.grey });
