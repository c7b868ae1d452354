import { link } from '../app/address';
import { useT } from '../app/preferences';

export default function BackToEditor() {
  const t = useT();
  return <button onClick={() => location.assign(link({ page: 'editor' }))}>{t('editor.back')}</button>;
}
