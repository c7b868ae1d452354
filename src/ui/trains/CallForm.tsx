import { useState, type ReactNode } from 'react';
import type { Party } from '../../driver/fact';
import { CALL_TOPICS, REPORT_TOPICS, type CallTopic, type ReportTopic, type TrafficInput } from '../../driver/input';
import { REPORTS } from '../../office/commands/phone-commands';
import { CALLS } from '../../office/commands/radio-commands';
import type { Phrase } from '../../text/phrase';
import { useT } from '../app/preferences';
import { send } from '../desk/operation';
import { closeDialog } from '../desk/store';
import { Dialog, textIn } from '../parts/Dialog';
import { Choice } from '../parts/fields';
import { useRun, useWorld } from '../run/hooks';
import { placeOptions, type PlaceKind } from './places';
import { Refusals, refusalsOf } from './Refusals';

interface FrameProps {
  cmd: 'radioCall' | 'phoneReport';
  topic: CallTopic | ReportTopic;
  on: PlaceKind | undefined;
  children: ReactNode;
}

function Frame({ cmd, topic, on, children }: FrameProps) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const [causes, setCauses] = useState<Phrase[]>([]);
  const submit = (form: FormData) => {
    const given = (name: string) => textIn(form, name) || undefined;
    const input: TrafficInput = { cmd, topic, train: given('train'), whom: given('whom') as Party, on: given('on') };
    const refusals = refusalsOf(world, input);
    setCauses(refusals);
    if (refusals.length > 0) return;
    closeDialog();
    void send(run, input);
  };
  const noPlace =
    cmd === 'radioCall' && on === 'signal'
      ? [['', t(topic === 'stopAt' ? 'call.here' : 'call.lastPassed')] as const]
      : [];
  return (
    <Dialog title={t(`cmd.${cmd}`)} onClose={closeDialog} onSubmit={submit} submitLabel={t('call.send')}>
      <div className="form">
        {children}
        {on && (
          <Choice
            key={topic}
            label={t('call.place')}
            name="on"
            options={[...noPlace, ...placeOptions(world.layout, on, t)]}
          />
        )}
        <Refusals causes={causes} />
      </div>
    </Dialog>
  );
}

function TrainChoice({ initial, mayBeAll }: { initial?: string; mayBeAll: boolean }) {
  const t = useT();
  const trains = Object.values(useWorld().field.trains).filter(({ powered }) => powered);
  const options = [
    ...(mayBeAll ? [['', t('call.allTrains')] as const] : []),
    ...trains.map(({ number }) => [number, number] as const),
  ];
  return <Choice<string> label={t('trains.column.number')} name="train" defaultValue={initial} options={options} />;
}

export function RadioCallForm({ train, topic: initial = 'stopReason' }: { train?: string; topic?: CallTopic }) {
  const t = useT();
  const [topic, setTopic] = useState(initial);
  const { on, group } = CALLS[topic];
  return (
    <Frame cmd="radioCall" topic={topic} on={on}>
      <Choice
        label={t('call.topic')}
        value={topic}
        options={CALL_TOPICS.map((name) => [name, t(`call.${name}`)])}
        onChange={setTopic}
      />
      <TrainChoice initial={train} mayBeAll={group !== undefined} />
    </Frame>
  );
}

export function PhoneReportForm() {
  const t = useT();
  const [topic, setTopic] = useState<ReportTopic>('trackside');
  const { on, whom } = REPORTS[topic];
  return (
    <Frame cmd="phoneReport" topic={topic} on={on}>
      <Choice
        label={t('call.topic')}
        value={topic}
        options={REPORT_TOPICS.map((name) => [name, t(`report.${name}`)])}
        onChange={setTopic}
      />
      <Choice
        key={topic}
        label={t('call.whom')}
        name="whom"
        options={whom.map((party) => [party, t(`whom.${party}`)])}
      />
      {topic === 'revoke' && <TrainChoice mayBeAll />}
    </Frame>
  );
}
