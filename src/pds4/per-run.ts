// A worker can serve one build after another. What it knows of labels in general may stay, but
// nothing that belongs to one archive, its files or its settings.

const forgetters: (() => void)[] = [];

/** Has a module's state cleared before its thread serves another run. */
export function onNewRun(forget: () => void): void {
  forgetters.push(forget);
}

export function startNewRun(): void {
  for (const forget of forgetters) forget();
}
