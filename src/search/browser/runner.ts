/** A pause in typing that is long enough to search. */
const TYPING_PAUSE = 150;

/** Runs searches so that only the newest one shows. */
export class Runner {
  private readonly run: (isCurrent: () => boolean) => Promise<void>;
  private turn = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running = Promise.resolve();

  constructor(run: (isCurrent: () => boolean) => Promise<void>) {
    this.run = run;
  }

  now(): Promise<void> {
    const turn = this.supersede();
    this.running = this.run(() => turn === this.turn);
    return this.running;
  }

  afterPause(): void {
    this.supersede();
    this.timer = setTimeout(() => void this.now(), TYPING_PAUSE);
  }

  /** Resolves when the newest search has shown, without waiting out a pause. */
  settled(): Promise<void> {
    return this.timer === undefined ? this.running : this.now();
  }

  private supersede(): number {
    clearTimeout(this.timer);
    this.timer = undefined;
    return ++this.turn;
  }
}
