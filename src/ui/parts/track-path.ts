import type { Section } from '../../station/model';

/** Sections or routes as an SVG path in the units of the grid, for drawings too small for the relief's symbols. */
export const trackPath = (tracks: Pick<Section, 'segments'>[]): string =>
  tracks
    .flatMap(({ segments }) => segments)
    .map(({ vertices }) => `M${vertices.map(({ x, y }) => `${x} ${y + 0.5}`).join('L')}`)
    .join('');
