// Test files share their modules, so a hook that a helper registers would run for the first alone.
const pending = [];

export const whenFileEnds = (cleanUp) => pending.push(cleanUp);

export function runCleanUps() {
  for (const cleanUp of pending.splice(0).reverse()) cleanUp();
}
