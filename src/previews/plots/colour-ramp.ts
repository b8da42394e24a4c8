/** Even steps along viridis, whose lightness rises steadily and which colour-blind people can read. */
export const RAMP = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];

/** The level of red (0), green (1) or blue (2) at a share of the way along the ramp. */
export function rampLevel(share: number, channel: number, ramp = RAMP): number {
  const position = Math.min(1, Math.max(0, share)) * (ramp.length - 1);
  const below = ramp[Math.floor(position)]?.[channel] ?? 0;
  const above = ramp[Math.ceil(position)]?.[channel] ?? 0;
  return below + (above - below) * (position % 1);
}
