/** This window's place in a class: at a trainee's desk, or at the instructor's view of one. */
import { create } from 'zustand';
import { ClassroomApi, type ServerRefusal } from '../../connection/classroom-api';
import type { Notice, Waiting } from '../../connection/classroom-protocol';
import type { Run } from '../../connection/run';
import { ServerLink, type Attendant } from '../../connection/server-link';
import type { Phrase } from '../../text/phrase';
import { addressQuery, link } from '../app/address';
import { reject, showScreen, useApp } from '../app/store';
import { resetDesk, type DeskState } from '../desk/store';
import { ownSecret, remember, serverBase, useMemory } from './memory';

interface Attendance {
  /** A request in the trainee's name. */
  ask?: <Answer>(path: string, body?: object) => Promise<Answer>;
  notice?: Notice;
  waiting?: Waiting['waiting'] | Phrase;
  refusal?: ServerRefusal;
}

export const useAttendance = create<Attendance>(() => ({}));

let present: ServerLink | undefined;

export function leave(): void {
  present?.close();
  useAttendance.setState({}, true);
}

function connect(attendant: Pick<Attendant, 'seat' | 'onRun'>): void {
  present = new ServerLink(serverBase(), {
    ...attendant,
    onNotice(notice) {
      const { screen } = useApp.getState();
      const startsShowing = notice.showing && !useAttendance.getState().notice?.showing;
      useAttendance.setState({ notice });
      if (startsShowing && screen.name === 'debrief') screen.inClass?.back();
    },
    onWaiting: (waiting) => useAttendance.setState({ waiting }),
    onRefusal(refusal) {
      useAttendance.setState({ refusal }, true);
      showScreen({ name: 'page', page: 'join' });
    },
  });
}

function firstLook({ replica: { setup, world } }: Run): Partial<DeskState> {
  const isUnbegun = setup.exercise !== undefined && world.nowMs === setup.startMs;
  return { briefing: isUnbegun, panel: setup.timetable && 'trains' };
}

export function attend(typedCode: string, name: string, move?: string): void {
  const code = typedCode.toUpperCase().replace(/[^A-Z\d]/g, '');
  const [api, secret] = [new ClassroomApi(serverBase()), ownSecret()];
  const ask = <Answer>(path: string, body?: object) =>
    api.ask<Answer>('POST', `desk/${path}`, { code, name, secret, ...body });
  const address = (at?: string) =>
    history.replaceState(
      null,
      '',
      link({ ...Object.fromEntries(addressQuery()), page: undefined, join: code, name, at }),
    );
  const note = (className: string) => remember(({ desks }) => ({ desks: { ...desks, [code]: { name, className } } }));
  let isAdmitted = false;
  leave();
  address(addressQuery().get('at') ?? undefined);
  useAttendance.setState({ ask });
  connect({
    async seat(held) {
      const answer = await ask<Awaited<ReturnType<Attendant['seat']>>>(
        'seat',
        isAdmitted ? { held } : { joins: true, move },
      );
      if ('waiting' in answer && !isAdmitted) note(answer.waiting.className);
      isAdmitted = true;
      return answer;
    },
    onRun(run) {
      note(useAttendance.getState().notice?.className ?? '');
      // The relief opens on the station that the address names.
      address(run.status.getState().rights.stations?.[0]);
      showScreen({ name: 'desk', run });
      resetDesk(firstLook(run));
    },
  });
}

/** `?join=CODE&name=NAME`. Without a name, the one that this browser last used in the class, or else the form. */
export function openJoin(query: URLSearchParams): void {
  const code = query.get('join') ?? '';
  const name = query.get('name') || useMemory.getState().desks[code.toUpperCase()]?.name;
  showScreen({ name: 'page', page: 'join' });
  if (code && name) attend(code, name);
}

export function debriefInClass(run: Run): void {
  const { screen } = useApp.getState();
  const { ask, notice } = useAttendance.getState();
  const { recording } = run;
  const rewind = (toMs: number, retry: boolean) =>
    void ask?.('rewind', { toMs, retry }).catch(({ reason }: ServerRefusal) =>
      reject([{ file: notice?.className ?? '', cause: reason }]),
    );
  const inClass = { back: () => showScreen(screen), rewind: notice?.rewind ? rewind : undefined };
  if (notice?.rewind) void run.setPace({ paused: true });
  showScreen({ name: 'debrief', recording: { ...recording, patches: [...recording.patches] }, inClass });
}

export function watchDesk(api: ClassroomApi, code: string, trainee: string): void {
  leave();
  connect({
    seat: (held) => api.ask('POST', `classes/${code}/trainees/${trainee}/seat`, { held }),
    onRun(run) {
      showScreen({ name: 'instructor', run });
      resetDesk();
    },
  });
}
