import { routineMessages } from '../../display/message-list';
import { useT } from '../app/preferences';
import { useDesk } from '../desk/store';
import { useTickingWorld } from '../run/hooks';
import { Say } from './Say';
import './shift.css';
import { useWorkedStations } from './use-worked-stations';

/** Above the calls: the routine messages that the dispatcher has to begin. The answers stand at their calls. */
export default function DueMessages() {
  const t = useT();
  const world = useTickingWorld();
  const panel = useDesk((desk) => desk.panel);
  const due = routineMessages(world, useWorkedStations()).filter(({ cmd }) => cmd !== 'confirmAnnouncement');
  const awaitsSignature = world.traffic.shift.handover?.phase === 'offered' && panel !== 'books';
  if (due.length === 0 && !awaitsSignature) return null;
  return (
    <div className="row tight due-messages" role="group" aria-label={t('messages.due')}>
      {awaitsSignature && (
        <button className="compact attention" onClick={() => useDesk.setState({ panel: 'books' })}>
          {t('handover.open')}
        </button>
      )}
      {due.slice(0, 2).map((input) => (
        <Say
          key={`${input.cmd} ${input.train}`}
          input={input}
          tone="primary"
          label={`${t(`messages.do.${input.cmd === 'announce' ? 'announce' : input.cmd === 'clearBack' ? 'clearBack' : 'offer'}`)} ${input.train}`}
        />
      ))}
    </div>
  );
}
