import { Dock } from '../panels/Dock';
import type { ReliefHandle } from '../parts/ReliefPane';
import OpenMenu from './ElementMenu';
import { Messages } from './Messages';
import OpenDialog from './OpenDialog';
import { RouteStack } from './RouteStack';
import { Slot } from './Slot';
import { CALLS, STRIPS } from './slots';
import { useDesk } from './store';
import { Toolbar } from './Toolbar';
import { Why } from './Why';

/** All of the desk but the relief. */
export default function Surround({ handle }: { handle: ReliefHandle }) {
  const why = useDesk((desk) => desk.why);
  return (
    <>
      <div className="foot">
        <Messages />
        <div className="messages calls">
          <Slot entries={CALLS} />
        </div>
        <RouteStack />
      </div>
      <Slot entries={STRIPS} />
      {why && <Why subject={why} />}
      <Dock />
      <Toolbar control={handle.control} />
      <OpenMenu handle={handle} />
      <OpenDialog />
    </>
  );
}
