import { Maximize, Minus, Plus } from 'lucide-react';
import { useT } from '../app/preferences';
import { IconButton } from './IconButton';
import type { CameraControl } from './use-camera';

export function ZoomButtons({ control }: { control: CameraControl | undefined }) {
  const t = useT();
  return (
    <>
      <IconButton
        icon={Minus}
        className="icon subtle zoom-step"
        label={t('desk.zoomOut')}
        onClick={() => control?.zoom(-1)}
      />
      <IconButton
        icon={Plus}
        className="icon subtle zoom-step"
        label={t('desk.zoomIn')}
        onClick={() => control?.zoom(1)}
      />
      <IconButton icon={Maximize} label={t('desk.fit')} onClick={control?.fit} />
    </>
  );
}
