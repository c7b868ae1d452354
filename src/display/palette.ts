/** Every colour of the relief and the top bar. */
export const palette = {
  black: 0x000000,
  grey: 0xb2b2b2,
  red: 0xff0000,
  green: 0x00ff00,
  white: 0xffffff,
  cyan: 0x00ffff,
  yellow: 0xffff00,
  blue: 0x0000ff,
  magenta: 0xff00ff,
  darkViolet: 0x800080,
  teal: 0x008080,
  brown: 0x800000,
  bar: 0x000080,
  // These are not on a real relief: they belong to the trainer's aids.
  nameAid: 0x7f9cb8,
  cursor: 0xffff00,
  coach: 0x4fa8ff,
  blame: 0xff8c00,
  preview: 0x5a5a00,
  areas: [0xffd700, 0xc8803c, 0x4f9dff],
} as const;

export const cssColor = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;
