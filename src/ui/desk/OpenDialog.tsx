import { lazyPart } from '../app/lazy-part';
import { AskPage, ConfirmationPage, StatusPage } from './CommandDialogs';
import { Help } from './Help';
import { Settings } from './Settings';
import { closeDialog, useDesk } from './store';

const OrderForm = lazyPart(() => import('../trains/OrderForm'));
const SplitForm = lazyPart(() => import('../trains/SplitForm'));
const Briefing = lazyPart(() => import('../training/Briefing'));
const ExerciseResult = lazyPart(() => import('../training/ExerciseResult'));
const ExerciseMaker = lazyPart(() => import('../training/ExerciseMaker'));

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
      return <Help onClose={closeDialog} />;
    case 'settings':
      return <Settings />;
    case 'briefing':
      return <Briefing />;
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
