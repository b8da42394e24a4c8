import { html, type Markup } from '../../markup/html.ts';
import { fill, find } from '../../search/browser/dom.ts';
import { control } from './controls.ts';
import type { Exploration, Panel } from './exploration.ts';

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The dialog that the explorer fills. */
export class Frame {
  readonly body: HTMLElement;
  /** Where jobs show their progress. */
  readonly board: HTMLElement;
  /** Ends when the dialog is closed. */
  readonly signal: AbortSignal;
  private readonly dialog = document.createElement('dialog');

  constructor(title: string, opener: HTMLElement) {
    const { dialog } = this;
    dialog.className = 'explorer';
    dialog.setAttribute('aria-labelledby', 'explorer-title');
    fill(
      dialog,
      html`<div class="head">
          <div><h2 id="explorer-title">${title}</h2><p class="about"></p></div>
          <div role="tablist" aria-label="Views" hidden></div>
          <button name="close" title="Close (Esc)">Close</button>
        </div>
        <div class="warnings" role="status"></div>
        <div class="body"></div>
        <div class="board" role="status"></div>`,
    );
    this.body = find(dialog, '.body');
    this.board = find(dialog, '.board');
    const controller = new AbortController();
    this.signal = controller.signal;
    control(dialog, 'close').onclick = () => dialog.close();
    dialog.onclose = () => {
      controller.abort();
      dialog.remove();
      opener.focus();
    };
    // The page has keys of its own, such as those that lead to the next product.
    dialog.onkeydown = (event) => event.stopPropagation();
    // When a focused button is removed, keys go to the page's body instead.
    const keepFromPage = (event: Event): void => {
      if (event.target === document.body) event.stopPropagation();
    };
    addEventListener('keydown', keepFromPage, { capture: true, signal: this.signal });
    document.body.append(dialog);
    dialog.showModal();
  }

  close(andThen: () => void): void {
    this.dialog.addEventListener('close', andThen);
    this.dialog.close();
  }

  /** Adds a button after the description. */
  offer(text: string, action: () => void): void {
    const button = document.createElement('button');
    button.textContent = text;
    button.onclick = action;
    find(this.dialog, '.about').append(' ', button);
  }

  describe(text: string): void {
    find(this.dialog, '.about').textContent = text;
  }

  warn(text: string): void {
    const warning = find(this.dialog, '.warnings').appendChild(document.createElement('p'));
    warning.className = 'notice';
    fill(warning, html`${text} <button aria-label="Dismiss this warning">×</button>`);
    find(warning, 'button').onclick = () => warning.remove();
  }

  /** Shows the first panel, and a tab for each. */
  showPanels(panels: Panel[], exploration: Exploration): void {
    const list = find(this.dialog, '[role=tablist]');
    const tab = ({ name }: Panel, index: number): Markup =>
      html`<button role="tab" id="explorer-tab-${index}" aria-controls="explorer-panel-${index}">${name}</button>`;
    const holder = (_: Panel, index: number): Markup =>
      html`<div role="tabpanel" id="explorer-panel-${index}" aria-labelledby="explorer-tab-${index}"></div>`;
    fill(list, panels.map(tab));
    fill(this.body, panels.map(holder));
    list.hidden = false;
    const tabs = [...list.children] as HTMLElement[];
    const holders = [...this.body.children] as HTMLElement[];

    const show = (shown: number): void => {
      tabs.forEach((button, index) => {
        button.setAttribute('aria-selected', String(index === shown));
        button.tabIndex = index === shown ? 0 : -1;
      });
      holders.forEach((element, index) => (element.hidden = index !== shown));
      const element = holders[shown];
      if (element && !element.hasChildNodes()) panels[shown]?.start(element, exploration);
    };
    tabs.forEach((button, index) => {
      button.onclick = () => show(index);
      button.onkeydown = ({ key }) => {
        const step = TAB_STEPS[key];
        const next = step && tabs.at((index + step) % tabs.length);
        if (!next) return;
        next.click();
        next.focus();
      };
    });
    show(0);
    holders[0]?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }
}
