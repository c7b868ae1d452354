/** The duties that come with local panels, VNPN, block posts and the catenary. */
import { isStartOrder } from '../driver/order';
import { driverOf } from '../driver/state';
import { isDead, knowsOfOutage } from '../driver/traction';
import { trackTruth } from '../field/state';
import { findTrain } from '../field/train';
import { returningObstacles, vnpnOf } from '../interlocking/devices';
import { deviceState, isOccupied } from '../interlocking/interlocking';
import { trainAwaiting } from '../office/route-warnings';
import type { ClauseId } from '../rulebook/ids';
import { isCommand, resolveCommand } from '../simulation/input';
import { findElement } from '../station/names';
import { chooseRoute } from '../station/route-choice';
import { phrase } from '../text/phrase';
import { unchecked } from './checks';
import type { Duty, Fault } from './duty';

type Kind = 'vnpnIn' | 'vnpnLeftOut' | 'panelSnatched' | 'pantographUp' | 'electricUnwarned';

const fault = (kind: Kind, clause: ClauseId, severity: Fault['severity'], element: string, train = ''): Fault => ({
  severity,
  clause,
  text: phrase(`finding.${kind}`, { element, train }),
  advice: phrase(`advice.${kind}`),
  element,
});

export const localPanels: Duty = {
  command(world, input) {
    const element = isCommand(input) && input.cmd === 'NPST' ? resolveCommand(world.layout, input).element : undefined;
    const couldComeBack =
      element?.kind === 'device' && !returningObstacles(world, element).some(({ reason }) => reason === 'deviceFailed');
    return couldComeBack ? [fault('panelSnatched', 'Z1 4.13', 'procedure', element.id)] : [];
  },
};

export const signalWarning: Duty = {
  command(world, input) {
    if (input.cmd !== 'order' || !isStartOrder(input.number)) return [];
    const train = findTrain(world, input.train ?? '');
    if (!train) return [];
    const names = input.signals ?? (input.number === 1 ? [driverOf(world, train).stopSignal?.id ?? ''] : []);
    return names
      .map((name) => findElement(world.layout, name))
      .flatMap((signal) => {
        const device = signal?.kind === 'signal' && signal.type !== 'block' ? vnpnOf(signal) : undefined;
        const { switchedOut, failed } = device ? deviceState(world, device) : { switchedOut: true, failed: false };
        return !signal || switchedOut || failed
          ? []
          : [fault('vnpnIn', 'Z1 4.15.2.3', 'procedure', signal.id, train.number)];
      })
      .slice(0, 1);
  },
  end: (world) =>
    world.layout.stations
      .filter(({ devices }) =>
        devices.some((device) => deviceState(world, device).switchedOut && !deviceState(world, device).failed),
      )
      .map(({ id }) => fault('vnpnLeftOut', 'Z1 4.15.2.3', 'procedure', id)),
};

export const blockPosts: Duty = {
  command(world, input) {
    const element = isCommand(input) && input.cmd === 'PNH' ? resolveCommand(world.layout, input).element : undefined;
    const section = element?.kind === 'signal' ? element.ahead.section : undefined;
    return section && isOccupied(world, section)
      ? unchecked(world, { code: 'PNH', clause: 'D1 329(8)' }, [section], false)
      : [];
  },
};

export const catenary: Duty = {
  command(world, input) {
    if (world.traffic.office.outages.length === 0) return [];
    if (input.cmd === 'catenaryReady') {
      const section = findElement(world.layout, String(input.on));
      if (section?.kind !== 'section') return [];
      return trackTruth(world, section).occupants.flatMap((number) => {
        const train = findTrain(world, number);
        const isLive =
          train && driverOf(world, train).electric && !knowsOfOutage(world, train, driverOf(world, train), section);
        return isLive ? [fault('pantographUp', 'D1 431(9)', 'safety', section.id, number)] : [];
      });
    }
    if (!isCommand(input) || !['VC', 'VCRP', 'PN'].includes(input.cmd)) return [];
    const { element, args } = resolveCommand(world.layout, input);
    if (element.kind !== 'signal' || !args.to) return [];
    const way = chooseRoute('VC', element, args.to, args.via)?.flatMap(({ sections, target }) => [
      ...sections,
      ...(target.line?.sections ?? []),
    ]);
    const dead = way?.find((section) => isDead(world, section));
    const train = dead && findTrain(world, trainAwaiting(world, element)?.number ?? '');
    const isUnwarned =
      dead && train && driverOf(world, train).electric && !knowsOfOutage(world, train, driverOf(world, train), dead);
    return isUnwarned ? [fault('electricUnwarned', 'D1 433(4)', 'safety', dead.id, train.number)] : [];
  },
};
