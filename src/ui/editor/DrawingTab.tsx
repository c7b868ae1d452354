import {
  ClipboardPaste,
  Copy,
  Eraser,
  Link2,
  MapPin,
  MousePointer2,
  Play,
  RectangleHorizontal,
  Scissors,
  Spline,
  Trash2,
  Triangle,
  TriangleRight,
  Type,
  X,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import type { Analysis } from '../../editing/analysis';
import { isEmpty } from '../../editing/selection';
import { useT } from '../app/preferences';
import { IconButton } from '../parts/IconButton';
import { Splitter } from '../parts/Splitter';
import { Canvas, zoomBy } from './Canvas';
import { Findings } from './Findings';
import { copySelection, pasteClipping, removeSelection } from './gestures';
import { Inspector } from './Inspector';
import { PointerPlace } from './Overlay';
import { TOOL_KEYS, useEditor, type Tool } from './store';

const ICONS: Record<Tool, LucideIcon> = {
  select: MousePointer2,
  track: Spline,
  signal: Play,
  shunt: Triangle,
  joint: Scissors,
  derailer: TriangleRight,
  crossing: X,
  platform: RectangleHorizontal,
  halt: MapPin,
  link: Link2,
  text: Type,
  erase: Eraser,
};

function Tools() {
  const t = useT();
  const chosen = useEditor((state) => state.tool);
  const hasSelection = useEditor(({ selection }) => !isEmpty(selection));
  const hasClipping = useEditor(({ clipping }) => clipping !== undefined);
  return (
    <>
      <div className="row tight editor-tools" role="group" aria-label={t('editor.tools')}>
        {(Object.entries(ICONS) as [Tool, LucideIcon][]).map(([tool, Icon]) => (
          <button
            key={tool}
            className="subtle"
            aria-pressed={tool === chosen}
            aria-keyshortcuts={TOOL_KEYS[tool]}
            title={`${t(`editor.tool.${tool}`)} (${TOOL_KEYS[tool].toUpperCase()})`}
            onClick={() => useEditor.setState({ tool })}
          >
            <Icon size={14} aria-hidden />
            {t(`editor.tool.${tool}`)}
          </button>
        ))}
      </div>
      <div className="row tight editor-tools">
        <span className="quiet small grow">{t(`editor.hint.${chosen}`)}</span>
        <PointerPlace />
        <IconButton icon={Copy} label={t('editor.copy')} disabled={!hasSelection} onClick={copySelection} />
        <IconButton icon={ClipboardPaste} label={t('editor.paste')} disabled={!hasClipping} onClick={pasteClipping} />
        <IconButton icon={Trash2} label={t('editor.delete')} disabled={!hasSelection} onClick={removeSelection} />
        <IconButton icon={ZoomOut} label={t('editor.zoomOut')} onClick={() => zoomBy(-1)} />
        <IconButton icon={ZoomIn} label={t('editor.zoomIn')} onClick={() => zoomBy(1)} />
      </div>
    </>
  );
}

export function DrawingTab({ analysis }: { analysis: Analysis }) {
  return (
    <Splitter name="editor-findings" orientation="vertical" sizePx={200} side={<Findings analysis={analysis} />}>
      <Tools />
      <Splitter name="editor-inspector" orientation="horizontal" sizePx={300} side={<Inspector />}>
        <Canvas analysis={analysis} />
      </Splitter>
    </Splitter>
  );
}
