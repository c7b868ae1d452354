import { lazyPart } from '../app/lazy-part';
import { PausingHelp } from './PausingHelp';
import { useDesk } from './store';

const AskPage = lazyPart(() => import('./CommandDialogs'), 'AskPage');
const ConfirmationPage = lazyPart(() => import('./CommandDialogs'), 'ConfirmationPage');
const StatusPage = lazyPart(() => import('./CommandDialogs'), 'StatusPage');
const Settings = lazyPart(() => import('./Settings'), 'Settings');
const OrderForm = lazyPart(() => import('../trains/OrderForm'));
const SplitForm = lazyPart(() => import('../trains/SplitForm'));
const ExerciseResult = lazyPart(() => import('../training/ExerciseResult'));
const ExerciseMaker = lazyPart(() => import('../instructor/ExerciseMaker'));

export default function OpenDialog() {
  const dialog = useDesk((desk) => desk.dialog);
  switch (dialog?.name) {
    case 'confirm':
    case 'notices':
      return <ConfirmationPage input={dialog.input} risky={dialog.name === 'confirm'} />;
    case 'status':
      return <StatusPage element={dialog.element} />;
    case 'ask':
      return <AskPage code={dialog.code} element={dialog.element} />;
    case 'order':
      return <OrderForm train={dialog.train} initial={dialog.number} />;
    case 'split':
      return <SplitForm train={dialog.train} />;
    case 'help':
      return <PausingHelp />;
    case 'settings':
      return <Settings />;
    case 'result':
      return <ExerciseResult />;
    case 'maker':
      return <ExerciseMaker />;
    case 'own':
      return dialog.content;
    case undefined:
      return null;
  }
}
