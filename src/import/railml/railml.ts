/** Track from railML 3. The file has a graph and no grid, so the drawing is ours. */
import { failure, type Outcome } from '../../files/problem';
import { childOf, descendantsOf, type XmlElement } from '../../files/xml';
import { pairs, plus, pointKey, samePoint } from '../../station/grid';
import { DIRECTIONS, opposite, type Direction, type GridPoint } from '../../station/model';
import { drawOf, type Step } from '../../station/polylines';
import { phrase } from '../../text/phrase';
import { deskOver } from '../cell-track';
import { declareLines, finished, mend, speedWithin, survey, type SectionData } from '../finish';
import { cleanName, commonest, decimal, groupBy, Names, newStation, noticeBoard, wholeMetres } from '../imported';
import type { Imported, Note, OpenData } from '../imported';
import { arrange, type Arranged } from './arrange';
import { forksOf, nameIn, spotsOf, type Fork, type Spot } from './equipment';
import { networkOf, refIn, type Edge, type Junction } from './network';
import { reportMissingRoutes, type Placed } from './routes';
import { cellsFor, isBare, isFork, piecesOf, shareSteps, type Piece } from './sections';

const USUAL_KMH = 80;
const MAX_EDGES = 2000;

class Conversion {
  readonly station: OpenData;
  readonly placed: Placed = { signals: new Map(), switches: new Map() };
  private readonly names: Names;
  private readonly spots: Map<Edge, Spot[]>;
  private readonly forks: Map<Junction, Fork>;
  private readonly arranged: Arranged;
  private readonly pieces: Map<Edge, Piece[]>;
  private readonly plain = new Map<Piece, SectionData>();

  constructor(
    private readonly root: XmlElement,
    name: string,
    private readonly edges: Edge[],
    private readonly note: Note,
  ) {
    this.names = new Names((wanted, given) => note(phrase('import.renamed', { name: given }), wanted));
    this.names.take(name);
    this.spots = spotsOf(root, edges);
    this.forks = forksOf(root, new Set(edges.flatMap(({ nodes }) => [nodes.left, nodes.right])));
    const planned = new Map(edges.map((edge) => [edge, piecesOf(edge, this.spots.get(edge) ?? [])]));
    this.arranged = arrange(edges, {
      isStraight: (junction, edge) => !isFork(junction) || !this.forks.get(junction)?.turns.has(edge),
      turnOf: (junction, edge) => this.forks.get(junction)?.turns.get(edge) ?? 1,
      cellsOf: (edge) => (planned.get(edge) ?? []).reduce((sum, piece) => sum + cellsFor(piece), 0),
      isBare: (edge) => isBare(planned.get(edge) ?? []),
    });
    this.pieces = new Map([...planned].map(([edge, pieces]) => [edge, shareSteps(pieces, this.stepsOf(edge))]));
    const speeds = descendantsOf(root, 'speedSection').map(({ attributes }) => decimal(attributes.maxSpeed));
    const desk = deskOver([...this.arranged.places.values()]);
    this.station = newStation({ name, desk, speedKmh: speedWithin(commonest(speeds)) || USUAL_KMH });
  }

  private stepsOf = (edge: Edge) => this.arranged.paths.get(edge) ?? [];
  private at = (junction: Junction) => pointKey(this.arranged.places.get(junction) as GridPoint);

  addEquipment(): void {
    const { station } = this;
    const functions = new Map(
      descendantsOf(this.root, 'signalIL').map((one) => [refIn(one, 'refersTo'), one.attributes.function]),
    );
    const roads = new Map<XmlElement, string[]>();
    for (const { signals, holds, steps, fromM, toM } of [...this.pieces.values()].flat()) {
      for (const { element, facing } of signals) {
        const { id = '' } = element.attributes;
        const purpose = functions.get(id) ?? childOf(element, 'isTrainMovementSignal')?.attributes.type;
        const isBoard =
          !functions.has(id) &&
          [
            'isSpeedSignal',
            'isAnnouncementSignal',
            'isMilepost',
            'isStopPost',
            'isCatenarySignal',
            'isInformationSignal',
            'isLevelCrossingSignal',
          ].some((tag) => childOf(element, tag));
        if (isBoard || purpose === 'distant' || purpose === 'repeater') {
          this.note(phrase('import.noStopSignal'), nameIn(element));
          continue;
        }
        const name = this.names.take(nameIn(element, 'N'));
        station.signals.push({
          name,
          at: pointKey((steps.at(-1) as Step)[1]),
          facing,
          kind: purpose === 'shunting' ? 'shunt' : undefined,
        });
        this.placed.signals.set(id, name);
      }
      const level = steps.filter(([a, b]) => a.y === b.y).map(([cell]) => cell);
      holds.forEach(({ element, tag, atM }, index) => {
        const wanted = Math.round(((atM - fromM) / (toM - fromM)) * (level.length - 2 * holds.length - 1));
        const cell = level[Math.max(0, wanted) + 2 * index + 1] ?? level[0];
        if (!cell) return;
        if (tag === 'derailerIS')
          station.derailers.push({ name: this.names.take(nameIn(element, 'Vk')), at: pointKey(cell) });
        if (tag === 'levelCrossingIS') roads.set(element, [...(roads.get(element) ?? []), pointKey(cell)]);
        if (tag === 'platform')
          station.platforms.push({ draw: [-1, 2].map((x) => pointKey(plus(cell, { x, y: 1 }))).join(' ') });
      });
    }
    for (const [element, at] of roads) station.levelCrossings.push({ name: this.names.take(nameIn(element, 'P')), at });
  }

  /** Returns the name of the junction's section. */
  private addFork(junction: Junction): string {
    const { element, straight, speedKmh: written } = this.forks.get(junction) as Fork;
    const { edges, ways } = junction;
    const [at, speedKmh] = [this.at(junction), speedWithin(written) || undefined];
    const name = this.names.take(nameIn(element, 'W'));
    const isUpper = (edge: Edge, side: Direction) => {
      const rise = (one: Edge) => this.stepsOf(one).at(side === 'right' ? 0 : -1)?.[side === 'right' ? 1 : 0].y ?? 0;
      return edges[side].every((other) => rise(edge) <= rise(other));
    };
    if (edges.left.length === 2 && edges.right.length === 2) {
      const curves = ways.filter(({ left, right }) => isUpper(left, 'left') === isUpper(right, 'right'));
      const [left, right] = ['a', 'b'].map((letter) => ({ name: `${name}${letter}` })) as [
        { name: string },
        { name: string },
      ];
      const only = curves.length === 1 && curves[0] ? (isUpper(curves[0].left, 'left') ? 'upper' : 'lower') : undefined;
      if (curves.length === 0) this.station.diamonds.push({ at });
      else this.station.slips.push({ at, left, right, curves: only, speedKmh });
      return name;
    }
    const side = edges.left.length > 1 ? 'left' : 'right';
    const isThreeWay = edges[side].length > 2;
    this.station.points.push({
      name,
      at,
      plus: isThreeWay ? undefined : straight && isUpper(straight[side], side) ? 'upper' : 'lower',
      speedKmh,
    });
    const leftIsStraight = childOf(element, 'leftBranch')?.attributes.netRelationRef === straight?.id;
    if (!isThreeWay) this.placed.switches.set(element?.attributes.id ?? '', { name, left: leftIsStraight ? '+' : '-' });
    return name;
  }

  addTrack(): void {
    const { sections, links } = this.station;
    const owned = [...this.pieces].flatMap(([edge, pieces]) => pieces.map((piece) => ({ edge, piece })));
    const sectionNames = new Names();
    for (const [junction, legs] of groupBy(owned, ({ piece }) => piece.junction)) {
      if (!junction) continue;
      const reachM = (side: Direction) =>
        Math.max(
          0,
          ...legs.filter(({ edge }) => junction.edges[side].includes(edge)).map(({ piece }) => piece.toM - piece.fromM),
        );
      const name = this.names.take(sectionNames.take(`V ${this.addFork(junction)}`));
      sections.push({
        name,
        lengthM: wholeMetres(reachM('left') + reachM('right')),
        draw: drawOf(legs.flatMap(({ piece }) => piece.steps)),
      });
    }
    for (const [edge, pieces] of this.pieces) {
      const own = pieces.filter(({ junction }) => !junction);
      own.forEach((piece, index) => {
        const name = this.names.take(
          sectionNames.take(cleanName(edge.id, 'K') + (own.length > 1 ? `.${index + 1}` : '')),
        );
        const section = {
          name,
          track: undefined,
          lengthM: wholeMetres(piece.toM - piece.fromM),
          draw: drawOf(piece.steps),
        };
        sections.push(section);
        this.plain.set(piece, section);
      });
      for (const [[, from], [to]] of pairs(this.stepsOf(edge)))
        if (!samePoint(from, to)) links.push({ from: pointKey(from), to: pointKey(to) });
      const { right } = edge.nodes;
      if (right.linkedTo)
        links.push({ from: this.at(right), to: this.at(right.linkedTo), name: cleanName(edge.id, '→') });
    }
  }

  /** Open line is the track between an open end and a signal that faces inward. Other track before a signal or an end gets a number. */
  addLinesAndTracks(): void {
    const onLine = new Map<SectionData, string>();
    const buffered = new Set(
      descendantsOf(this.root, 'bufferStop')
        .map((stop) => childOf(stop, 'spotLocation')?.attributes)
        .map((at) => `${at?.netElementRef ?? ''} ${Math.round(decimal(at?.intrinsicCoord) ?? 0)}`),
    );
    for (const edge of this.edges) {
      for (const side of DIRECTIONS) {
        const end = edge.nodes[side];
        if (
          end.edges[side].length > 0 ||
          end.linkedTo ||
          ![0, 1].includes(edge.span[side]) ||
          buffered.has(`${edge.id} ${edge.span[side]}`)
        )
          continue;
        const border = this.spots
          .get(edge)
          ?.find(({ tag, element }) => tag === 'border' && element.attributes.isOpenEnd === 'true');
        for (const section of this.approachFrom(edge, opposite(side)))
          onLine.set(section, nameIn(border?.element, edge.id));
      }
    }
    const neighbours = new Names();
    declareLines(
      [this.station],
      new Set(onLine.keys()),
      ({ sections: [first] }) => {
        const neighbour = neighbours.take(onLine.get(first as SectionData) ?? '');
        return { name: this.names.take(`TK ${neighbour}`), neighbour };
      },
      this.note,
    );

    const { sections, dataOf } = survey([this.station]);
    const numberless = new Set(this.plain.values());
    let number = 0;
    for (const section of sections.filter((one) => !one.line && numberless.has(dataOf(one)))) {
      const isStandingPlace = section.segments.some(({ ends, next }) =>
        DIRECTIONS.some((side) => ends[side].signals[side] ?? next[side].length === 0),
      );
      if (isStandingPlace) dataOf(section).track ??= String(++number);
    }
  }

  /** The sections from an open end up to the first signal, if that one faces inward. */
  private approachFrom(first: Edge, inward: Direction): SectionData[] {
    const passed: SectionData[] = [];
    for (let edge: Edge | undefined = first; edge; edge = edge.nodes[inward].edges[inward][0]) {
      const pieces = this.pieces.get(edge) ?? [];
      for (const piece of inward === 'right' ? pieces : pieces.toReversed()) {
        const section = this.plain.get(piece);
        if (!section || piece.holds.some(({ tag }) => tag === 'derailerIS')) return [];
        passed.push(section);
        const signals = (inward === 'right' ? piece : pieces[pieces.indexOf(piece) - 1])?.signals ?? [];
        const stops = signals.filter(({ element }) => this.placed.signals.has(element.attributes.id ?? ''));
        if (stops.length > 0) return stops.every(({ facing }) => facing === inward) ? passed : [];
      }
    }
    return [];
  }
}

export function importRailml(file: string, root: XmlElement): Outcome<Imported> {
  const version = root.attributes.version ?? '3';
  if (!version.startsWith('3')) return failure(file, phrase('import.railmlVersion', { version: version.slice(0, 20) }));
  if (descendantsOf(root, 'netElement').length > MAX_EDGES)
    return failure(file, phrase('import.tooManyElements', { max: MAX_EDGES }));
  const { notices, note } = noticeBoard(file);
  const edges = networkOf(root, note);
  if (edges.length === 0) return failure(file, phrase('import.noTrack'));
  const isPossible = ({ edges: { left, right }, ways }: Junction) =>
    left.length + right.length <= 4 &&
    (left.length + right.length === 1 ||
      [...left, ...right].every((edge) => ways.some((way) => way.left === edge || way.right === edge)));
  const odd = edges.find(({ nodes }) => !isPossible(nodes.left) || !isPossible(nodes.right));
  if (odd) return failure(file, phrase('import.oddJunction', { id: cleanName(odd.id, '?') }));

  const [only, second] = descendantsOf(root, 'operationalPoint');
  const name = cleanName(only && !second ? nameIn(only) : file.replace(/^.*[\\/]|\.\w+$/g, ''), 'railML');
  const conversion = new Conversion(root, name, edges, note);
  conversion.addEquipment();
  conversion.addTrack();
  conversion.addLinesAndTracks();
  const stations = [conversion.station];
  mend(stations, note);
  note(phrase('import.railmlGuesses'));
  reportMissingRoutes(root, survey(stations).layout, conversion.placed, note);
  return { ok: true, value: { source: finished(name, stations), timetables: [], notices } };
}
