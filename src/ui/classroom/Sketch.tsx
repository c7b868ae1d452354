import { useEffect, useRef } from 'react';
import type { Sketch as Drawing } from '../../connection/classroom-protocol';
import { cssColor } from '../../display/palette';
import { CELL_HEIGHT, CELL_WIDTH, SHAPES } from '../../relief/shapes';

const MAX_WIDTH_PX = 900;

type Stroke = Drawing['strokes'][number];
const outlines = new Map<string, Path2D>();

/** Each pixel is drawn fat, since a line of the relief's own width would fade at this size. */
function outlineOf({ shape, flipX, flipY }: Stroke): Path2D {
  const key = `${shape} ${flipX} ${flipY}`;
  const known = outlines.get(key);
  if (known) return known;
  const path = new Path2D();
  for (let x = 0.5; x < CELL_WIDTH; x++)
    for (let y = 0.5; y < CELL_HEIGHT; y++)
      if (SHAPES[shape](flipX ? CELL_WIDTH - x : x, flipY ? CELL_HEIGHT - y : y)) path.rect(x - 1, y - 1, 2, 2);
  outlines.set(key, path);
  return path;
}

function draw(canvas: HTMLCanvasElement, { box: [left, top, right, bottom], strokes }: Drawing): void {
  const scale = Math.min(1, MAX_WIDTH_PX / ((right - left) * CELL_WIDTH));
  const [across, down] = [CELL_WIDTH * scale, CELL_HEIGHT * scale];
  [canvas.width, canvas.height] = [Math.ceil((right - left) * across), Math.ceil((bottom - top) * down)];
  const context = canvas.getContext('2d');
  if (!context) return;
  for (const stroke of strokes) {
    const { cells } = stroke;
    context.fillStyle = cssColor(stroke.color);
    for (let index = 0; index < cells.length; index += 2) {
      context.setTransform(
        scale,
        0,
        0,
        scale,
        ((cells[index] ?? 0) - left) * across,
        ((cells[index + 1] ?? 0) - top) * down,
      );
      context.fill(outlineOf(stroke));
    }
  }
}

/** A small relief without WebGL, of which a browser allows fewer contexts than a class has desks. */
export function Sketch({ drawing }: { drawing: Drawing }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => void (ref.current && draw(ref.current, drawing)), [drawing]);
  return <canvas ref={ref} />;
}
