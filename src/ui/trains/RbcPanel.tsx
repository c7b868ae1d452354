import { useState } from 'react';
import { authorityLeftM, levelOf } from '../../display/cab-view';
import { speedKmhOf } from '../../display/train-list';
import { hasSession, radioWorks } from '../../etcs/state';
import { findTrain, headSection } from '../../field/train';
import { ofKind } from '../../station/names';
import { placePhrase as scopeName } from '../../driver/places';
import { unitOf } from '../../driver/state';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { useDesk } from '../desk/store';
import { Choice, Entry } from '../parts/fields';
import { Table } from '../parts/Table';
import { useRun, useTickingWorld, useWorld } from '../run/hooks';
import { Answers } from './Answers';
import { Cab } from './Cab';

const COLUMNS = ['number', 'level', 'mode', 'speed', 'position', 'authority', 'actions'] as const;

export default function RbcPanel() {
  const t = useT();
  const world = useTickingWorld();
  const picked = useDesk((desk) => desk.train);
  const trains = Object.values(world.field.trains);
  const inCab = findTrain(world, picked ?? '') ?? trains.find(({ powered }) => powered);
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
          authority && leftM !== undefined
            ? `${authority.handsOver ? t('rbc.boundary') : authority.endsAt} (${leftM} m)`
            : '–',
        ]
      : ['–', t(hasSession(unit) ? 'rbc.silent' : 'rbc.noSession'), '–'];
    const actions = (
      <>
        <Answers
          fixed
          inputs={[
            { cmd: 'emergencyStop', train },
            { cmd: 'revokeEmergencyStop', train },
          ]}
        />
        <button
          onClick={() =>
            useDesk.setState({ dialog: { name: 'order', train, number: unit.mode === 'PT' && known ? 2 : undefined } })
          }
        >
          {t('cmd.order')}
        </button>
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
    return {
      key: train,
      className: body === inCab ? 'picked' : undefined,
      cells: [pick, levelOf(unit), known || !hasSession(unit) ? unit.mode : '?', ...reported, actions],
    };
  });
  return (
    <div className="split rbc">
      <div className="stacked">
        <div className="row">
          <Answers fixed inputs={[{ cmd: 'emergencyStop' }, { cmd: 'revokeEmergencyStop' }]} />
          {world.etcs.rbc.generalStop && <b className="risky">{t('rbc.stopInForce')}</b>}
          {world.etcs.rbc.failed && <b className="risky">{t('dmi.tracksideFailure')}</b>}
        </div>
        <Table
          label={t('panel.rbc')}
          head={COLUMNS.map((column) => t(`rbc.column.${column}`))}
          rows={rows}
          empty={t('rbc.empty')}
        />
        <Exclusions />
        <Restrictions />
      </div>
      {inCab && <Cab train={inCab} />}
    </div>
  );
}

function Exclusions() {
  const t = useT();
  const { layout, etcs } = useWorld();
  const [scope, setScope] = useState('');
  const scopes = [...layout.stations, ...layout.lines].map(({ id }) => [id, id] as const);
  return (
    <>
      <div className="row">
        <Choice<string>
          label={t('rbc.exclusion')}
          value={scope}
          options={[['', t('rbc.whole')], ...scopes]}
          onChange={setScope}
        />
        <Answers inputs={[{ cmd: 'openExclusion', on: scope || undefined }]} />
      </div>
      {etcs.rbc.exclusions.map(({ scope: id, phase }) => (
        <div key={id} className="row">
          <b>{`${t(scopeName(id))}: ${t(`rbc.phase.${phase}`)}`}</b>
          <Answers
            inputs={(['notifyDrivers', 'consentExclusion', 'endExclusion'] as const).map((cmd) => ({
              cmd,
              on: id ?? undefined,
            }))}
          />
        </div>
      ))}
    </>
  );
}

function Restrictions() {
  const t = useT();
  const run = useRun();
  const { layout, etcs } = useWorld();
  const sections = ofKind(layout.elements.values(), 'section');
  const [on, setOn] = useState<string>(sections[0]?.id ?? '');
  const [speed, setSpeed] = useState('50');
  return (
    <>
      <div className="row">
        <Choice<string>
          label={t('rbc.restriction')}
          value={on}
          options={sections.map(({ id }) => [id, id])}
          onChange={setOn}
        />
        <Entry
          label="km/h"
          type="number"
          min={5}
          max={200}
          step={5}
          value={speed}
          onChange={({ target }) => setSpeed(target.value)}
        />
        <button onClick={() => void send(run, { cmd: 'prepareRestriction', on, speedKmh: Number(speed) || 0 })}>
          {t('cmd.prepareRestriction')}
        </button>
      </div>
      {etcs.rbc.restrictions.map(({ id: entry, sections: ids, speedKmh, active }) => (
        <div key={entry} className="row">
          <b>{`${ids.join(', ')}: ${speedKmh} km/h, ${t(active ? 'rbc.active' : 'rbc.prepared')}`}</b>
          <Answers
            inputs={(['activateRestriction', 'deactivateRestriction', 'deleteRestriction'] as const).map((cmd) => ({
              cmd,
              entry,
            }))}
          />
        </div>
      ))}
    </>
  );
}
