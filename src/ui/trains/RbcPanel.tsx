import { authorityLeftM, levelOf } from '../../display/cab-view';
import { speedKmhOf } from '../../display/train-list';
import type { TrafficInput } from '../../driver/input';
import { unitOf } from '../../driver/state';
import { orderedStop } from '../../etcs/rbc';
import { hasSession, isTripped, radioWorks } from '../../etcs/state';
import { findTrain, headSection } from '../../field/train';
import type { StopCommand } from '../../station/etcs-values';
import { useT } from '../app/preferences';
import { useDesk } from '../desk/store';
import { Table } from '../parts/Table';
import { useTickingWorld } from '../run/hooks';
import { Answers } from './Answers';
import { Cab } from './Cab';
import { CallButtons } from './CallButtons';
import { Exclusions } from './Exclusions';
import { SlowOrders } from './SlowOrders';
import './rbc-panel.css';

const COLUMNS = ['number', 'level', 'mode', 'speed', 'position', 'authority', 'actions'] as const;

export default function RbcPanel() {
  const t = useT();
  const world = useTickingWorld();
  const picked = useDesk((desk) => desk.train);
  const trains = Object.values(world.field.trains);
  const inCab = findTrain(world, picked ?? '') ?? trains.find(({ powered }) => powered);
  const { stationStops } = world.etcs.rbc;
  // A desk with a general stop needs the station's only to revoke it, or to spare the rest of an area.
  const station = inCab ? headSection(world.layout, inCab).station : world.layout.stations[0];
  const on =
    stationStops[0] ??
    (world.layout.stations.length > 1 || !station?.stopCommands.includes('rbc') ? station?.id : undefined);
  const has = (command: StopCommand) =>
    world.layout.stations.some(({ stopCommands }) => stopCommands.includes(command));
  const stops = (
    [
      has('rbc') && { cmd: 'emergencyStop' },
      has('rbc') && has('revoke') && { cmd: 'revokeEmergencyStop' },
      on && has('station') && { cmd: 'stationStop', on },
      on && has('station') && has('revoke') && { cmd: 'revokeStationStop', on },
      { cmd: 'radioCall', topic: 'stop' },
      !has('revoke') && { cmd: 'phoneReport', whom: 'control', topic: 'revoke' },
    ] satisfies (TrafficInput | false | undefined | '')[]
  ).flatMap((input) => input || []);
  const rows = trains.flatMap((body) => {
    const unit = unitOf(world, body);
    if (!unit) return [];
    const { number: train } = body;
    const leftM = authorityLeftM(body, unit, world.nowMs);
    const { authority } = unit.received;
    // The RBC knows only what the train reports.
    const known = hasSession(unit) && radioWorks(world, unit);
    const reported = known
      ? [
          `${speedKmhOf(body, world.nowMs)} km/h`,
          headSection(world.layout, body).id,
          unit.received.opposed
            ? t('rbc.cutToHead')
            : authority && leftM !== undefined
              ? `${authority.handsOver ? t('rbc.boundary') : authority.endsAt} (${leftM} m)`
              : '–',
        ]
      : ['–', t(hasSession(unit) ? 'rbc.silent' : 'rbc.noSession'), '–'];
    const actions = (
      <>
        <Answers
          fixed
          brief
          inputs={[
            { cmd: 'emergencyStop', train },
            { cmd: 'revokeEmergencyStop', train },
          ]}
        />
        <button onClick={() => useDesk.setState({ dialog: { name: 'order', train } })}>{t('cmd.order')}</button>
      </>
    );
    const pick = (
      <button
        aria-pressed={body === inCab}
        aria-label={t('cab.title', { train })}
        onClick={() => useDesk.setState({ train })}
      >
        {train}
      </button>
    );
    const isMissed = orderedStop(world, unit, headSection(world.layout, body)) && !(known && isTripped(unit));
    const mode = (
      <>
        {known || !hasSession(unit) ? unit.mode : '?'}{' '}
        {isMissed && <span className="badge bad">{t('rbc.notTripped')}</span>}
      </>
    );
    return {
      key: train,
      className: body === inCab ? 'picked' : undefined,
      cells: [pick, levelOf(unit), mode, ...reported, actions],
    };
  });
  return (
    <div className="rbc-frame">
      <div className="split rbc">
        <div className="stacked">
          <div className="row tight">
            <Answers fixed inputs={stops} />
            <Answers inputs={[{ cmd: 'groupOrder' }]} />
            {stationStops.length > 0 && (
              <b className="risky">{t('rbc.stationStopInForce', { stations: stationStops.join(', ') })}</b>
            )}
            {world.etcs.rbc.generalStop && <b className="risky">{t('rbc.stopInForce')}</b>}
            {world.etcs.rbc.failed && <b className="risky">{t('dmi.tracksideFailure')}</b>}
          </div>
          <Table
            label={t('panel.rbc')}
            head={COLUMNS.map((column) => t(`rbc.column.${column}`))}
            rows={rows}
            empty={t('rbc.empty')}
          />
          <div className="row tight">
            <CallButtons />
          </div>
          <Exclusions />
          <SlowOrders />
        </div>
        {inCab && <Cab train={inCab} />}
      </div>
    </div>
  );
}
