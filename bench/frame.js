// Runs in the browser: the relief, and bare PixiJS with as many sprites, take turns frame by frame.
import { Container, Sprite, WebGLRenderer } from 'pixi.js';
import { Relief } from '../src/relief/relief';
import { Replica } from '../src/simulation/replica';
import { FIXED_CLOCK, initialState, stageOf } from '../src/simulation/world';
import { loadLayout } from '../src/station/load';
import { corridor } from '../test/corridor.js';
import { middleOf, timed } from './measure.js';

const SIZE = { width: 1366, height: 700 };
/** One frame is near the resolution of the browser's clock, so frames are timed in batches. */
const BATCH = 20;

const spritesIn = (node) => (!node.visible ? [] : node instanceof Sprite ? [node] : node.children.flatMap(spritesIn));

window.measureFrames = async (count) => {
  const { source } = loadLayout({ name: 'corridor.json', content: JSON.stringify(corridor(count)) }, () => undefined);
  const setup = { source, options: {}, ...FIXED_CLOCK };
  const relief = await Relief.create();
  relief.set({ ...SIZE, camera: { zoom: 1, x: 0, y: 100, ratio: 1 } });
  relief.show(new Replica(setup, initialState(stageOf(setup), setup)));
  relief.render();

  const renderer = new WebGLRenderer();
  await renderer.init({ ...SIZE, antialias: false, skipExtensionImports: true });
  const stage = new Container();
  const world = stage.addChild(new Container({ isRenderGroup: true }));
  for (const { texture, position, scale, tint } of spritesIn(relief.stage))
    world.addChild(new Sprite({ texture, position, scale, tint }));

  const frames = {
    ownMs(x) {
      relief.set({ camera: { zoom: 1, x, y: 100, ratio: 1 } });
      relief.render();
    },
    bareMs(x) {
      world.x = x;
      renderer.render(stage);
    },
  };
  const times = { ownMs: [], bareMs: [] };
  for (let round = 0; round < 60; round++) {
    for (const [name, frame] of Object.entries(frames)) {
      // Software rendering of one side's frames must not run on into the other's turn.
      for (const { gl } of [relief.renderer, renderer])
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      await new Promise((resolve) => setTimeout(resolve, 100));
      times[name].push(timed(() => Array.from({ length: BATCH }, (_, index) => frame(-index))) / BATCH);
    }
  }
  return { sprites: world.children.length, ownMs: middleOf(times.ownMs), bareMs: middleOf(times.bareMs) };
};
