import { FIELD_EVENT_NAMES, fieldEvents, type FieldEventName } from '../field/events';
import { PLACED_BY_HAND, trackTruth } from '../field/state';
import { areaOf } from '../interlocking/approach';
import { COMMAND_CODES, commands, obstaclesTo, type CommandCode } from '../interlocking/commands/table';
import { headSection } from '../field/train';
import { isOccupied, isTrainRoute, lineState, planOf } from '../interlocking/interlocking';
import type { Random } from '../simulation/random';
import type { World } from '../simulation/world';
import { outerSection } from '../station/lines';
import { ofKind } from '../station/names';
import type { Detector, Device, Element, RoutePlan, Section } from '../station/model';
import { TRAIN_EVENT_NAMES } from '../driver/input';
import { ORDER_NUMBERS } from '../driver/order';
import { remedies } from '../driver/reports';
import { driverOf } from '../driver/state';
import { topSpeedKmh } from './sweep';
import type { Move, Regime } from './watched-run';

const MAX_TRAINS = 4;
/** Around the letter's deadlines, where a rule is most likely to be off by a moment. */
const WAITS_S = [0.001, 0.5, 1, 1, 2, 3, 4, 4, 5, 8, 10, 18, 21.999, 22, 30, 59.999, 60, 179.999, 180, 202];
const TRAFFIC_WAITS_S = [0.5, 1, 2, 3, 5, 8, 10, 15, 22, 30];

/** Those that lock the operator out would waste the rest of the episode. */
const ANY_COMMAND = COMMAND_CODES.filter(
  (code) => !['ODHL', 'PRED', 'STAV'].includes(code) && commands[code].asks !== 'route',
);
const ORDINARY_COMMANDS = ANY_COMMAND.filter((code) => !commands[code].risky);
const ANY_EVENT = FIELD_EVENT_NAMES.filter((name) => name !== 'loseCommunication');
/** Faults after which the railway must still be safe. */
const SAFE_SIDE_EVENTS: FieldEventName[] = [
  'failOccupied',
  'repair',
  'loseSupervision',
  'restoreSupervision',
  'lampFailure',
  'signalFailure',
  'crossingFailure',
  'codeLeak',
  'deviceFailure',
];

/** Draws the next move. It leans towards what is going on, since blind draws would hardly ever cancel a route before a train. */
export class MoveGenerator {
  private readonly elements: Element[];
  private readonly plans: RoutePlan[];
  private readonly devices: Device[];
  private readonly circuits: Detector[];
  private trainsMade = 0;

  constructor(
    private readonly world: World,
    private readonly random: Random,
    private readonly regime: Regime,
    private readonly withTrains: boolean,
  ) {
    this.elements = [...world.layout.elements.values()];
    this.plans = [...world.layout.plans.values()];
    this.devices = ofKind(this.elements, 'device');
    this.circuits = ofKind(this.elements, 'detector').filter(({ codedPaths }) => codedPaths.length > 0);
  }

  next(): Move {
    const isWild = this.regime === 'interlocking';
    const choices: [weight: number, () => Move | undefined][] = [
      [
        isWild ? 14 : 26,
        () => ({ wait: this.random.pick(isWild && !this.withTrains ? WAITS_S : TRAFFIC_WAITS_S) ?? 1 }),
      ],
      [14, () => this.setRoute()],
      [isWild ? 16 : 9, () => this.actOnRoute()],
      [8, () => this.anyCommand(isWild ? ANY_COMMAND : ORDINARY_COMMANDS)],
      [isWild ? 5 : 1, () => this.anyEvent(isWild ? ANY_EVENT : SAFE_SIDE_EVENTS)],
      [3, () => this.tempt()],
      [this.devices.length > 0 ? 4 : 0, () => this.workDevice()],
      [this.circuits.length > 0 && isWild ? 4 : 0, () => this.runOverCircuit()],
      [isWild ? 4 : 0, () => this.disturbApproach()],
      [isWild ? 22 : 0, () => this.moveVehicle()],
      [isWild ? 14 : 4, () => this.tidyUp()],
      [this.withTrains ? 4 : 0, () => this.addTrain()],
      [this.withTrains ? 9 : 0, () => this.actOnTrain()],
    ];
    let draw = this.random.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (draw -= weight) < 0)?.[1]() ?? { wait: 1 };
  }

  private get routes() {
    return Object.values(this.world.interlocking.routes);
  }

  private setRoute(): Move | undefined {
    const { world, random } = this;
    const awaited = Object.values(world.traffic.drivers).flatMap(
      ({ stopSignal }) => (stopSignal && world.layout.elements.get(stopSignal.id)) ?? [],
    );
    const onward = this.routes.flatMap((route) => planOf(world, route).endSignal ?? []);
    const signal = random.chance(0.7) ? random.pick([...awaited, ...awaited, ...onward]) : undefined;
    const plan = random.pick(signal?.kind === 'signal' ? signal.plans : this.plans);
    if (!plan) return undefined;
    const special = this.regime === 'interlocking' && random.chance(0.1);
    const cmd = plan.kind === 'PC' ? (special ? 'PP' : 'PC') : special ? 'PN' : random.chance(0.1) ? 'VCRP' : 'VC';
    const via = plan.variant > 0 ? plan.sections.map(({ id }) => id).slice(0, 20) : undefined;
    return { cmd, from: plan.from.id, to: plan.target.id, ...(via && { via }) };
  }

  private actOnRoute(): Move | undefined {
    const route = this.random.pick(this.routes);
    if (!route) return this.setRoute();
    const on = planOf(this.world, route).from.id;
    if (this.regime === 'traffic') return { cmd: this.random.pick(['RC', 'RC', 'STUJ', 'DN'] as const) ?? 'RC', on };
    if (route.mode === 'PN' || route.mode === 'PP') return { cmd: 'RNZ', on };
    if (route.fault || this.random.chance(route.passed > 0 ? 0.3 : 0.03))
      return { cmd: 'NUZ', on: route.held.filter(() => this.random.chance(0.9)).concat(route.held.slice(0, 1)) };
    const cmd = this.random.pick(['RC', 'RC', 'RC', 'RC', 'STUJ', 'STUJ', 'DN', 'DN', 'PN', 'AB>', undefined] as const);
    return cmd ? { cmd, on } : { field: 'rbcConfirmsStop', on };
  }

  private anyCommand(codes: CommandCode[]): Move | undefined {
    const element = this.random.pick(this.elements);
    const cmd =
      element && this.random.pick(codes.filter((code) => obstaclesTo(this.world, code, element).length === 0));
    return cmd && { cmd, on: element.id, ...(commands[cmd].asks === 'number' && { text: '1' }) };
  }

  /** What ought to be refused: points or a line that something is using, or a route against a train. */
  private tempt(): Move | undefined {
    const { world, random } = this;
    const plan = random.pick(this.routes.map((route) => planOf(world, route)));
    const train = random.pick(Object.values(world.field.trains));
    const section = train && random.chance(0.5) ? headSection(world.layout, train) : random.pick(plan?.sections ?? []);
    if (section?.line) return { cmd: random.pick(['UTS', 'ZTS'] as const) ?? 'UTS', on: section.id };
    const against = random.pick(this.plans.filter(({ target }) => target === section));
    if (against && random.chance(0.6))
      return { cmd: against.kind === 'PC' ? 'PC' : 'VCRP', from: against.from.id, to: against.target.id };
    const points = random.pick([...(section?.points ?? []), ...(plan?.flankPoints.map((lock) => lock.points) ?? [])]);
    return points && { cmd: random.pick(['S+', 'S-'] as const) ?? 'S+', on: points.id };
  }

  /** The rarer things that bear on a full lock, and on a track that holds a vehicle. */
  private disturbApproach(): Move | undefined {
    const { world, random } = this;
    const route = random.pick(this.routes);
    const area = route ? areaOf(world, planOf(world, route).from, true, 'track') : [];
    const held = this.elements.filter(
      (element): element is Section => element.kind === 'section' && isOccupied(world, element),
    );
    const section = random.pick(random.chance(0.5) ? area : held);
    if (!section) return undefined;
    const on = section.id;
    if (section.line && random.chance(0.2)) return { field: 'plugOut', on };
    if (section.detection === 'KO') return { field: isOccupied(world, section) ? 'loseShunt' : 'occupy', on };
    return obstaclesTo(world, 'ZSKU', section).length === 0 ? { cmd: 'ZSKU', on } : { field: 'miscount', on };
  }

  private workDevice(): Move | undefined {
    const { world, random } = this;
    const device = random.pick(this.devices);
    const section = random.pick(this.plans)?.target;
    if (section && random.chance(0.2))
      return {
        field: random.pick(['catenaryFailure', 'catenaryWorkDone'] as const) ?? 'catenaryFailure',
        on: section.id,
      };
    if (!device) return undefined;
    const points = random.pick(device.points);
    if (points && this.regime === 'interlocking' && random.chance(0.2)) return { field: 'throwLocally', on: points.id };
    if (random.chance(0.4)) return { cmd: 'endLocalWork', on: device.id };
    const cmd = random.pick(ORDINARY_COMMANDS.filter((code) => obstaclesTo(world, code, device).length === 0));
    return cmd && { cmd, on: device.id };
  }

  /** The cab code matters only where one movement follows another closely over a coded circuit. */
  private runOverCircuit(): Move | undefined {
    const { world, random } = this;
    const circuit = random.pick(this.circuits);
    if (!circuit) return undefined;
    if (random.chance(0.15)) return { field: random.chance(0.6) ? 'failOccupied' : 'codeLeak', on: circuit.id };
    const over = this.plans.filter(
      ({ kind, sections }) => kind === 'VC' && sections.some((on) => circuit.over.includes(on)),
    );
    const route = this.routes.find((set) => over.includes(planOf(world, set)));
    const plan = random.pick(over);
    if (route && (route.passed === 0 || random.chance(0.15))) return this.moveVehicle(route, 1);
    return plan && { cmd: 'VC', from: plan.from.id, to: plan.target.id };
  }

  private anyEvent(names: FieldEventName[]): Move | undefined {
    const element = this.random.pick(this.elements);
    const field = element && this.random.pick(names.filter((name) => fieldEvents[name].target(element) !== undefined));
    return field && { field, on: element.id };
  }

  /** Into an approach area, or one section on along a route. */
  private moveVehicle(route = this.random.pick(this.routes), eagerness = 0.3): Move | undefined {
    const { world, random } = this;
    if (!route) return undefined;
    const plan = planOf(world, route);
    const isThere = (section: Section) => trackTruth(world, section).occupants.includes(PLACED_BY_HAND);
    const way = [plan.from.rear.section, ...plan.sections];
    const [tail, head] = [way.findIndex(isThere), way.findLastIndex(isThere)];
    const along = head > tail ? way[tail] : way[head + 1];
    const section =
      (head >= 0 || eagerness === 1) && random.chance(Math.max(eagerness, head > 0 ? 0.9 : 0))
        ? along
        : random.pick(areaOf(world, plan.from, isTrainRoute(route), 'track'));
    return section && { field: isThere(section) ? 'vacate' : 'occupy', on: section.id };
  }

  /** Undoes one thing, so that the station does not clog up. */
  private tidyUp(): Move | undefined {
    const { world, random } = this;
    const undoing: FieldEventName[] = ['vacate', 'repair', 'restoreSupervision', 'plugIn'];
    const resets: CommandCode[] =
      this.regime === 'traffic'
        ? ['ZAM<', 'AB<', 'PV', 'ASC<']
        : ['ZSKU', 'RZS', 'RBP', 'ZAM<', 'ZAV<', 'ZAK<', 'NOT<', 'PV', 'AB<'];
    const start = random.between(0, this.elements.length - 1);
    for (const element of [...this.elements.slice(start), ...this.elements.slice(0, start)].slice(0, 40)) {
      const field = undoing.find((name) => {
        const target = fieldEvents[name].target(element);
        return target !== undefined && fieldEvents[name].offered(world, target);
      });
      const cmd = field
        ? undefined
        : resets.find((code) => commands[code].target(element) && obstaclesTo(world, code, element).length === 0);
      if (field ?? cmd) return field ? { field, on: element.id } : cmd && { cmd, on: element.id };
    }
    return undefined;
  }

  /** At the edge of the layout, no faster than lets it stop within its first section. */
  private addTrain(): Move | undefined {
    const { world, random } = this;
    const end = random.pick(
      world.layout.stations.flatMap(({ lineEnds }) => lineEnds).filter(({ line, departure }) => !line.ends[departure]),
    );
    if (!end || Object.keys(world.field.trains).length >= MAX_TRAINS) return undefined;
    if (lineState(world, end.line).direction === end.departure) return { cmd: 'UTS', on: end.id };
    const section = outerSection(end.line, end.departure);
    if (trackTruth(world, section).occupants.length > 0 || world.interlocking.sections[section.id]?.occupied)
      return undefined;
    const brakingMs2 = random.pick([0.7, 0.7, 0.5, 1 / 3]) ?? 0.7;
    const etcs = random.chance(0.8);
    const topKmh = topSpeedKmh(brakingMs2, etcs);
    const speedKmh = Math.floor(
      Math.min(topKmh, section.speedKmh, 3.6 * Math.sqrt(0.85 * brakingMs2 * section.lengthM)),
    );
    const lengthM = Math.min(random.between(40, 400), Math.floor(section.lengthM / 2));
    return {
      field: 'train',
      train: String(++this.trainsMade),
      on: section.id,
      toward: end.entrySignal.id,
      speedKmh,
      lengthM,
      brakingMs2,
      etcs,
      electric: this.devices.length > 0 && random.chance(0.5),
      topSpeedKmh: topKmh,
    };
  }

  private actOnTrain(): Move | undefined {
    const { world, random } = this;
    const body = random.pick(Object.values(world.field.trains));
    if (!body) return this.addTrain();
    const { number: train } = body;
    const { wait, shunting } = driverOf(world, body);
    if (this.regime === 'interlocking') {
      const field = random.pick(TRAIN_EVENT_NAMES.filter((name) => name !== 'train'));
      const cmd =
        random.pick(['emergencyStop', 'revokeEmergencyStop', 'order', 'order', 'reverse', 'split', 'join'] as const) ??
        'order';
      if (wait && random.chance(0.4)) return random.pick(remedies(train, wait));
      return field && random.chance(0.3)
        ? { field, train }
        : { cmd, train, number: random.pick(ORDER_NUMBERS), lengthM: 20 };
    }
    // An order to a shunt movement sends it back past signals at stop, which is no ordinary working.
    if (wait?.reason === 'needsOrder01' || wait?.reason === 'needsOrder02')
      return shunting || random.chance(0.5)
        ? { field: 'removeTrain', train }
        : wait.reason === 'needsOrder02'
          ? { cmd: 'order', train, number: 2 }
          : { field: 'radioBack', train };
    if (wait && wait.reason !== 'signal' && random.chance(0.3)) return { field: 'removeTrain', train };
    // The case that the 22 s are for: a route that the train has been promised is cancelled while its radio is down.
    const unit = world.etcs.units[train];
    const promised = random.pick(unit?.received.authority?.passes ?? []);
    if (unit?.radioFailed && promised) return random.chance(0.7) ? { cmd: 'RC', on: promised } : { wait: 20 };
    return promised && random.chance(0.5) ? { field: 'radioLoss', train } : undefined;
  }
}
