import { drawingOf } from '../../display/drawing';
import type { Mark } from '../../display/marks';
import { menuOf } from '../../display/menu';
import { palette } from '../../display/palette';
import type { World } from '../../simulation/world';
import type { Element } from '../../station/model';

const WIDTH_CHARACTERS = 9;
const GROUND = 0x303030;

/** An element's open menu, drawn into the relief itself so that a saved picture has it too. */
export function menuMarks(world: World, element: Element): Mark[] {
  const anchor = drawingOf(world.layout).anchors.get(element);
  const items = menuOf(world, element);
  const active = items.findIndex(({ risky }) => !risky);
  const rows = [
    { text: element.name, color: palette.black, background: palette.grey },
    ...items.map(({ code, risky }, index) => ({
      text: code,
      color: risky ? palette.red : palette.white,
      background: index === active ? palette.bar : GROUND,
    })),
  ];
  if (!anchor) return [];
  return rows.map(({ text, ...paint }, index) => ({
    ...paint,
    text: ` ${text}`.padEnd(WIDTH_CHARACTERS),
    align: 'start',
    x: anchor.x + 1,
    y: anchor.y + 1 + index,
  }));
}
