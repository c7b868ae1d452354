import { lazy, Suspense } from 'react';
import { AskPage, ConfirmationPage, StatusPage } from './CommandDialogs';
import { Help } from './Help';
import { Settings } from './Settings';
import { closeDialog, useDesk } from './store';

const OrderForm = lazy(() => import('../trains/OrderForm'));
const SplitForm = lazy(() => import('../trains/SplitForm'));
const Briefing = lazy(() => import('../training/Briefing'));
const ExerciseResult = lazy(() => import('../training/ExerciseResult'));
const ExerciseMaker = lazy(() => import('../training/ExerciseMaker'));

export default function OpenDialog() {
  return (
    <Suspense>
      <ChosenDialog />
    </Suspense>
  );
}

function ChosenDialog() {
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
    case undefined:
      return null;
  }
}
