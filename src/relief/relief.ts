import 'pixi.js/unsafe-eval';
import { Container, Ticker, WebGLRenderer } from 'pixi.js';
import { DEFAULT_BAR_STYLE, type BarStyle } from '../display/bar-style';
import type { Mark } from '../display/marks';
import { palette } from '../display/palette';
import { barContent, dateAndTime, type BarContent } from '../display/top-bar';
import type { Replica } from '../simulation/replica';
import type { Element } from '../station/model';
import { Atlas } from './atlas';
import { barHeight, barQuads } from './bar';
import { cellAt, DEFAULT_ZOOM, type Camera, type Viewport } from './camera';
import { loadScreenFont } from './font';
import { metricsOf } from './metrics';
import { Scene } from './scene';
import { SpriteGroup } from './sprite-group';

const FLASH_HALF_PERIOD_MS = 500;

export class NoWebGl extends Error {}

/** What a window shows of a replica, besides the replica's own state. */
export interface Look {
  camera: Camera;
  width: number;
  height: number;
  /** The element that the top bar speaks of. */
  pointed: Element | undefined;
  overlay: Mark[];
  showNames: boolean;
  barStyle: BarStyle;
}

export const viewportOf = (width: number, height: number, style: BarStyle, ratio = 1): Viewport => ({
  ratio,
  top: barHeight(style),
  width,
  height: height - barHeight(style),
});

/** Draws a replica and the top bar in WebGL. It renders only when something looks different. */
export class Relief {
  readonly stats = { renders: 0, lastUpdateMs: 0, lastRenderMs: 0 };
  /** Told of the bar's text in the same step that draws it. */
  onBar?: (content: BarContent, clock: string) => void;
  private onRendered?: () => void;
  readonly firstFrame = new Promise<void>((resolve) => (this.onRendered = resolve));
  private readonly atlas = new Atlas();
  private readonly stage = new Container();
  private readonly barLayer = new Container();
  private readonly bar = new SpriteGroup(() => this.barLayer);
  private shown?: { replica: Replica; scene: Scene; unsubscribe: () => void };
  private look: Look = {
    camera: { zoom: DEFAULT_ZOOM, x: 0, y: 0, ratio: 1 },
    width: 1,
    height: 1,
    pointed: undefined,
    overlay: [],
    showNames: true,
    barStyle: DEFAULT_BAR_STYLE,
  };
  private metrics = metricsOf(this.look.camera);
  private sizedFor = 0;
  private frame = 0;
  private readonly flashTimer = setInterval(() => this.flash(), FLASH_HALF_PERIOD_MS);
  private flashPhase = false;

  static async create(): Promise<Relief> {
    await loadScreenFont();
    // Naming the renderer keeps PixiJS from falling back to another one in silence.
    const renderer = new WebGLRenderer();
    try {
      await renderer.init({
        background: palette.black,
        antialias: false,
        roundPixels: true,
        resolution: 1,
        skipExtensionImports: true,
        gcActive: false,
      });
    } catch (cause) {
      throw new NoWebGl(String(cause));
    }
    // All is drawn from the atlas. Without a graphics card, a shader that chooses among many textures is slow.
    renderer.limits.maxBatchableTextures = 1;
    // Nothing here needs a frame loop, and an idle desk should leave the processor alone.
    Ticker.system.stop();
    return new Relief(renderer);
  }

  private constructor(private readonly renderer: WebGLRenderer) {
    this.stage.addChild(this.barLayer);
    this.canvas.dataset.renderer = renderer.name;
    this.canvas.addEventListener('webglcontextrestored', () => this.requestRender());
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  show(replica: Replica): void {
    this.clear();
    const scene = new Scene(this.atlas, replica.world, this.metrics, this.look.showNames);
    this.stage.addChildAt(scene.root, 0);
    const unsubscribe = replica.subscribe((stations) => {
      scene.invalidate(stations);
      this.update();
    });
    this.shown = { replica, scene, unsubscribe };
    this.update(true);
  }

  set(look: Partial<Look>): void {
    const before = this.look;
    const { camera, width, height, pointed, barStyle, showNames } = (this.look = { ...before, ...look });
    const resized = width !== before.width || height !== before.height;
    const rescaled = (['zoom', 'ratio', 'tallPx'] as const).some((key) => camera[key] !== before.camera[key]);
    if (rescaled) {
      this.metrics = metricsOf(camera);
      this.atlas.clear();
    }
    if (rescaled || showNames !== before.showNames) this.shown?.scene.restyle(this.metrics, showNames);
    const sameBar = !resized && !rescaled && pointed === before.pointed && barStyle === before.barStyle;
    this.update(resized || camera !== before.camera, sameBar);
  }

  /** Renders at once, so that the canvas can be copied before the browser clears it. */
  render(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const startedMs = performance.now();
    this.resize();
    this.atlas.upload();
    this.renderer.render(this.stage);
    this.stats.renders++;
    this.stats.lastRenderMs = performance.now() - startedMs;
    this.onRendered?.();
  }

  destroy(): void {
    clearInterval(this.flashTimer);
    cancelAnimationFrame(this.frame);
    this.clear();
    this.stage.destroy({ children: true });
    this.renderer.destroy(true);
    this.atlas.destroy();
  }

  /** One pixel of the canvas is one of the device. */
  private resize(): void {
    const { ratio } = this.look.camera;
    const [width, height] = [Math.ceil(this.look.width * ratio), Math.ceil(this.look.height * ratio)];
    if (this.renderer.width === width && this.renderer.height === height && ratio === this.sizedFor) return;
    this.sizedFor = ratio;
    this.renderer.resize(width, height);
    Object.assign(this.canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  }

  private clear(): void {
    this.shown?.unsubscribe();
    this.shown?.scene.root.destroy({ children: true });
    this.shown = undefined;
  }

  private updateBar({ world, setup }: Replica): boolean {
    const { pointed, barStyle, width, camera } = this.look;
    const content = barContent(world, pointed, barStyle.abbreviated);
    const clock = dateAndTime(setup.date, world.nowMs, barStyle.datePattern);
    const differs = this.bar.show(barQuads(this.atlas, content, clock, barStyle, width, camera.ratio));
    if (differs) this.onBar?.(content, clock);
    return differs;
  }

  /** `sameBar` spares a panning frame the bar's text. */
  private update(moved = false, sameBar = false): void {
    if (!this.shown) return;
    const startedMs = performance.now();
    const { scene, replica } = this.shown;
    const { camera, width, overlay } = this.look;
    scene.root.position.set(Math.round(camera.x * camera.ratio), Math.round(camera.y * camera.ratio));
    const barDiffers = !sameBar && this.updateBar(replica);
    const sceneDiffers = scene.update(cellAt(camera, 0, 0).x, cellAt(camera, width, 0).x);
    if (scene.showOverlay(overlay) || sceneDiffers || barDiffers || moved) this.requestRender();
    this.stats.lastUpdateMs = performance.now() - startedMs;
  }

  private flash(): void {
    this.flashPhase = !this.flashPhase;
    if (this.shown?.scene.flash(this.flashPhase)) this.requestRender();
  }

  private requestRender(): void {
    this.frame ||= requestAnimationFrame(() => this.render());
  }
}
