/** Keeps a state in the URL. Back undoes a whole query, not each letter of it. */
export class AddressBar {
  private isTyping = false;
  private query = location.search;

  /** `restore` runs on Back and Forward, but not for a jump within the page. */
  constructor(restore: () => void) {
    addEventListener('popstate', () => {
      if (location.search === this.query) return;
      [this.query, this.isTyping] = [location.search, false];
      restore();
    });
  }

  /** What is typed next is a step of its own. */
  endTyping(): void {
    this.isTyping = false;
  }

  record(parameters: URLSearchParams, isTyping: boolean): void {
    const url = new URL(location.href);
    url.search = parameters.toString();
    const current = new URLSearchParams(location.search).toString();
    if (parameters.toString() !== current) {
      history[isTyping && this.isTyping ? 'replaceState' : 'pushState'](null, '', url);
      this.isTyping = isTyping;
    } else if (!isTyping) this.isTyping = false;
    this.query = location.search;
  }
}
