import { useEffect, useState } from 'react';
import { kindKey, statusOf } from '../../display/status-page';
import { notesOf } from '../../interlocking/commands/section-commands';
import { commands, type CommandCode } from '../../interlocking/commands/table';
import { sectionState } from '../../interlocking/interlocking';
import { obstaclePhrase } from '../../interlocking/obstacle';
import { resolveCommand, type CommandInput } from '../../simulation/input';
import type { World } from '../../simulation/world';
import type { Element } from '../../station/model';
import { useT } from '../app/preferences';
import { isCutOff } from '../../display/track-symbols';
import { Aspect } from '../parts/Aspect';
import { Dialog, textIn } from '../parts/Dialog';
import { Choice, Entry } from '../parts/fields';
import { useRun, useTickingWorld, useWorld } from '../run/hooks';
import { send } from './operation';
import { closeDialog } from './store';
import { deskWarnings } from '../../office/route-warnings';

const SEQUENCE = 'asdf';
const ABANDON_AFTER_MS = 120_000;

/** The confirmation sequence of a risky command, or the plain Enter for a label. The list follows the state while it is open. */
export function ConfirmationPage({ input, risky }: { input: CommandInput; risky: boolean }) {
  const t = useT();
  const run = useRun();
  const world = useWorld();
  const [mistyped, setMistyped] = useState(false);
  const { element, args } = resolveCommand(world.layout, input);
  const warnings = deskWarnings(world, input.cmd, element, args);
  useEffect(() => {
    // Real time: the limit is for the person reading, whatever the speed of the simulation.
    const timer = setTimeout(closeDialog, ABANDON_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);

  const submit = (form: FormData) => {
    if (risky && textIn(form, 'sequence').trim().toLowerCase() !== SEQUENCE) return setMistyped(true);
    closeDialog();
    void send(run, input);
  };
  const named =
    element.kind === 'station'
      ? warnings.map((warning) => warning.element).join(', ')
      : [element.name, args.to?.name].filter(Boolean).join(' → ');
  return (
    <Dialog textPage title={t(risky ? 'confirm.title' : 'confirm.notices')} onClose={closeDialog} onSubmit={submit}>
      <dl>
        <dt>{t('confirm.station')}</dt>
        <dd>{element.station.name}</dd>
        <dt>{t('confirm.function')}</dt>
        <dd className={risky ? 'risky' : undefined}>{`${input.cmd} – ${t(`cmd.${input.cmd}`)}`}</dd>
        <dt>{t('confirm.elements')}</dt>
        <dd>{named}</dd>
      </dl>
      <h3>{t(warnings.length > 0 ? 'confirm.unmet' : 'confirm.allMet')}</h3>
      <ul className="warnings">
        {warnings.map((warning, index) => (
          <li key={index}>{t(obstaclePhrase(warning))}</li>
        ))}
      </ul>
      {risky && (
        <Entry
          label={t('confirm.type', { sequence: SEQUENCE })}
          name="sequence"
          size={6}
          autoCapitalize="none"
          spellCheck={false}
          onKeyUp={(event) => event.key === 'Enter' && event.currentTarget.select()}
        />
      )}
      {mistyped && (
        <p role="alert" className="risky">
          {t('confirm.mistyped', { sequence: SEQUENCE })}
        </p>
      )}
    </Dialog>
  );
}

export function StatusPage({ element }: { element: Element }) {
  const t = useT();
  const world = useTickingWorld();
  const rows = statusOf(world, element);
  return (
    <Dialog
      textPage
      title={`STAV  ${element.station.name}  ${element.name} (${t(kindKey(element))})`}
      onClose={closeDialog}
    >
      <dl>
        {rows.map(([label, value], index) => (
          <div key={index}>
            <dt>{t(label)}</dt>
            <dd>{typeof value === 'string' ? value : t(value)}</dd>
          </div>
        ))}
      </dl>
      {element.kind === 'signal' && !isCutOff(world, element) && <Aspect world={world} signal={element} />}
    </Dialog>
  );
}

function presentText(world: World, code: CommandCode, element: Element): string | undefined {
  if (element.kind !== 'section' && element.kind !== 'points' && element.kind !== 'device') return undefined;
  if (commands[code].asks === 'note')
    return notesOf(world, element)[code === 'STIT' ? 'label' : 'closure'] ?? undefined;
  return element.kind === 'section' ? sectionState(world, element).trains.at(-1)?.number : undefined;
}

/** Asks for the text of a label or closure, for a train number, or for who logs in. */
export function AskPage({ code, element }: { code: CommandCode; element: Element }) {
  const t = useT();
  const run = useRun();
  const { asks } = commands[code];
  const submit = (form: FormData) => {
    closeDialog();
    const permission = asks !== 'login' ? undefined : textIn(form, 'permission') === 'view' ? 'view' : 'B';
    void send(run, { cmd: code, on: element.id, text: textIn(form, 'text'), permission });
  };
  const label = t(asks === 'login' ? 'ask.name' : asks === 'number' ? 'status.train' : 'ask.note');
  return (
    <Dialog textPage title={`${code}  ${element.name} – ${t(`cmd.${code}`)}`} onClose={closeDialog} onSubmit={submit}>
      <Entry
        label={label}
        name="text"
        defaultValue={presentText(run.replica.world, code, element)}
        maxLength={200}
        size={asks === 'note' ? 40 : 16}
      />
      {asks === 'login' && (
        <Choice
          label={t('ask.permission')}
          name="permission"
          options={[
            ['B', 'B'],
            ['view', t('status.permission.view', { name: '' })],
          ]}
        />
      )}
    </Dialog>
  );
}
