import { Container } from 'pixi.js';
import { drawingOf } from '../display/drawing';
import { LAYERS, type Layer, type Mark } from '../display/marks';
import { nameMarks } from '../display/name-aid';
import { marksOf } from '../display/symbols';
import type { World } from '../simulation/world';
import type { Element, Station } from '../station/model';
import type { Atlas } from './atlas';
import type { Metrics } from './metrics';
import { quadsOf, SpriteGroup } from './sprite-group';

/** A station's symbols reach this far beyond the anchors of its elements. */
const MARGIN_CELLS = 40;

interface StationScene {
  layers: Record<Layer, Container>;
  groups: Map<Element, SpriteGroup>;
  fromX: number;
  toX: number;
  visible: boolean;
  stale: boolean;
}

const byLayer = <T>(make: (layer: Layer) => T) =>
  Object.fromEntries(LAYERS.map((layer) => [layer, make(layer)])) as Record<Layer, T>;

/** The sprites of a layout. A station out of view is neither updated nor rendered until it comes back. */
export class Scene {
  readonly root = new Container({ isRenderGroup: true });
  private flashPhase = false;
  private readonly layers = byLayer(() => this.root.addChild(new Container()));
  private readonly stations = new Map<Station, StationScene>();
  private readonly flashing = new Set<SpriteGroup>();
  private readonly overlay: SpriteGroup;

  constructor(
    private readonly atlas: Atlas,
    private readonly world: World,
    private metrics: Metrics,
    private showNames: boolean,
  ) {
    const { anchors } = drawingOf(world.layout);
    for (const station of world.layout.stations) {
      const columns = station.elements.flatMap((element) =>
        element.kind === 'section'
          ? element.segments.flatMap(({ vertices }) => vertices.map(({ x }) => x))
          : (anchors.get(element)?.x ?? []),
      );
      for (const { x, text } of station.texts) columns.push(x, x + text.length);
      this.stations.set(station, {
        layers: byLayer((layer) => this.layers[layer].addChild(new Container())),
        groups: new Map(),
        fromX: columns.reduce((a, b) => Math.min(a, b)) - MARGIN_CELLS,
        toX: columns.reduce((a, b) => Math.max(a, b)) + MARGIN_CELLS,
        visible: false,
        stale: true,
      });
    }
    const overlayLayers = byLayer((layer) => this.layers[layer].addChild(new Container()));
    this.overlay = new SpriteGroup((layer) => overlayLayers[layer]);
  }

  restyle(metrics: Metrics, showNames: boolean): void {
    [this.metrics, this.showNames] = [metrics, showNames];
    this.invalidate();
  }

  invalidate(stations: Iterable<Station> = this.stations.keys()): void {
    for (const station of stations) {
      const scene = this.stations.get(station);
      if (scene) scene.stale = true;
    }
  }

  /** Brings the stations between those columns up to date. Returns whether anything looks different. */
  update(fromX: number, toX: number): boolean {
    let differs = false;
    for (const [station, scene] of this.stations) {
      const visible = scene.toX >= fromX && scene.fromX <= toX;
      if (visible !== scene.visible) for (const layer of LAYERS) scene.layers[layer].visible = visible;
      scene.visible = visible;
      if (!visible || !scene.stale) continue;
      for (const element of station.elements) differs = this.draw(scene, element) || differs;
      scene.stale = false;
    }
    return differs;
  }

  showOverlay(marks: Mark[]): boolean {
    return this.overlay.show(quadsOf(this.atlas, marks, this.metrics));
  }

  flash(phase: boolean): boolean {
    if (phase === this.flashPhase) return false;
    this.flashPhase = phase;
    for (const group of this.flashing) group.tint(phase);
    return this.flashing.size > 0;
  }

  private draw(scene: StationScene, element: Element): boolean {
    const group = scene.groups.get(element) ?? new SpriteGroup((layer) => scene.layers[layer]);
    scene.groups.set(element, group);
    const { characterCells } = this.metrics;
    const named = this.showNames;
    const name = named ? nameMarks(this.world.layout, element, characterCells) : [];
    const marks = [...name, ...marksOf(this.world, element, characterCells)];
    if (!group.show(quadsOf(this.atlas, marks, this.metrics), this.flashPhase)) return false;
    if (group.flashes) this.flashing.add(group);
    else this.flashing.delete(group);
    return true;
  }
}
