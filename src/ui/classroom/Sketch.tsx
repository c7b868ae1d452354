import { useEffect, useRef } from 'react';
import type { Sketch as Drawing } from '../../connection/classroom-protocol';
import { CELL_HEIGHT, CELL_WIDTH, SHAPES } from '../../relief/shapes';

/** About the width of a card, so that the thinnest line is still a whole pixel. */
const MAX_WIDTH_PX = 480;

type Stroke = Drawing['strokes'][number];

/** The inked points of a cell. */
function inkOf({ shape, flipX, flipY }: Stroke): [x: number, y: number][] {
  const ink: [number, number][] = [];
  for (let x = 0.5; x < CELL_WIDTH; x++)
    for (let y = 0.5; y < CELL_HEIGHT; y++)
      if (SHAPES[shape](flipX ? CELL_WIDTH - x : x, flipY ? CELL_HEIGHT - y : y)) ink.push([x, y]);
  return ink;
}

/** Pixel by pixel: thirty reliefs of small paths bring a computer without a graphics card to a halt. */
function imageOf({ box: [left, top, right, bottom], strokes }: Drawing): ImageData {
  const [width, height] = [(right - left) * CELL_WIDTH, (bottom - top) * CELL_HEIGHT];
  const scale = Math.min(1, MAX_WIDTH_PX / Math.max(width, height));
  const image = new ImageData(Math.ceil(width * scale) || 1, Math.ceil(height * scale) || 1);
  const pixels = new DataView(image.data.buffer);
  for (const stroke of strokes) {
    const { cells, color } = stroke;
    for (const [x, y] of inkOf(stroke))
      for (let index = 0; index < cells.length; index += 2) {
        const column = Math.floor((((cells[index] ?? 0) - left) * CELL_WIDTH + x) * scale);
        const row = Math.floor((((cells[index + 1] ?? 0) - top) * CELL_HEIGHT + y) * scale);
        pixels.setUint32((row * image.width + column) * 4, color * 256 + 255);
      }
  }
  return image;
}

/** A small relief without WebGL, of which a browser allows fewer contexts than a class has desks. */
export function Sketch({ drawing }: { drawing: Drawing }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const [canvas, image] = [ref.current, imageOf(drawing)];
    if (!canvas) return;
    [canvas.width, canvas.height] = [image.width, image.height];
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  }, [drawing]);
  return <canvas ref={ref} />;
}
