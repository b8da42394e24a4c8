import { conditionFor } from '../../../attributes/condition.ts';
import { html, type Content } from '../../../markup/html.ts';
import { counted, formatCount, shorten } from '../../../markup/quantities.ts';
import { findOffers, offersFor, type Offer } from '../../filters/offers.ts';
import { enableArrowKeys } from '../arrow-keys.ts';
import { fill, find } from '../dom.ts';
import { explain } from '../engine.ts';
import type { PageControl } from '../page-control.ts';
import { Runner } from '../runner.ts';
import { plainLabel } from './labels.ts';

type Purpose = 'filter' | 'column';
type Choose = (name: string, conditions: string) => void;

const OFFERS_SHOWN = 40;
const VALUES_OFFERED = 8;

function choiceButton(name: string, conditions: string, content: Content): Content {
  return html`<button type="button" data-name="${name}" value="${conditions}">${content}</button>`;
}

/** The values that hold the typed words, each as a filter, and all of them as one. */
function valueButtons({ attribute, entries, name, found }: Offer): Content {
  const offered = found.slice(0, VALUES_OFFERED);
  const conditions = offered.map((text) =>
    conditionFor(attribute.name, { text, unit: '', entries }),
  );
  const buttons = offered.map((text, i) =>
    choiceButton(name, conditions[i] ?? '', shorten(text, 60)),
  );
  if (found.length > 1 && found.length <= VALUES_OFFERED) {
    buttons.push(choiceButton(name, conditions.join(' OR '), `Any of these ${found.length}`));
  }
  return buttons.length > 0 && html`<div class="search-buttons">${buttons}</div>`;
}

function offerItem(offer: Offer, purpose: Purpose): Content {
  const { name, power, summary, attribute } = offer;
  const remark = power < 0 ? 'None of these hits has it' : power === 0 && `Always ${summary}`;
  const content = [
    html`<strong>${plainLabel(name)}</strong> <code>${name}</code>`,
    html`<span>${shorten(remark || summary, 140)}</span>`,
    attribute.definition && html`<small>${shorten(attribute.definition, 180)}</small>`,
  ];
  const values = purpose === 'filter' && valueButtons(offer);
  return html`<li>${choiceButton(name, `${name}=*`, content)}${values}</li>`;
}

/** The dialog that finds an attribute, for a filter or for a column. */
export class Picker {
  private readonly dialog: HTMLDialogElement;
  private readonly page: PageControl;
  private readonly box: HTMLInputElement;
  private readonly list: HTMLElement;
  private readonly runner = new Runner((isCurrent) => this.update(isCurrent));
  private offers: Promise<Offer[]> = Promise.resolve([]);
  private purpose: Purpose = 'filter';
  private choose: Choose | undefined;

  constructor(dialog: HTMLDialogElement, page: PageControl) {
    this.dialog = dialog;
    this.page = page;
    this.box = find(dialog, 'input');
    this.list = find(dialog, 'ul');
    this.box.addEventListener('input', () => {
      delete this.list.dataset.total;
      this.runner.afterPause();
    });
    this.box.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      void this.runner.settled().then(() => this.list.querySelector('button')?.click());
    });
    enableArrowKeys(this.box, this.list, () => this.runner.settled());
    dialog.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest('button');
      // A click on the dialog itself is one on its backdrop.
      if (button || target === dialog) dialog.close();
      if (button?.dataset.name) this.choose?.(button.dataset.name, button.value);
    });
  }

  open(purpose: Purpose, choose: Choose): void {
    const { page } = this;
    this.purpose = purpose;
    this.choose = choose;
    this.offers = page.hits().then(async (hits) => offersFor(await page.searcher(), hits));
    this.box.value = '';
    find(this.dialog, 'h2').textContent = `Add a ${purpose}`;
    find(this.dialog, '[role="status"]').textContent = 'Reading the attributes…';
    fill(this.list, '');
    delete this.list.dataset.total;
    this.dialog.showModal();
    this.box.focus();
    void this.runner.now();
  }

  private async update(isCurrent: () => boolean): Promise<void> {
    const status = find(this.dialog, '[role="status"]');
    const typed = this.box.value.trim();
    try {
      const all = await this.offers;
      const found = await findOffers(await this.page.searcher(), all, typed);
      if (!isCurrent()) return;
      const shown = found.slice(0, OFFERS_SHOWN);
      const part = shown.length < found.length ? `${formatCount(shown.length)} of ` : '';
      const order = typed ? '' : ', first those that best divide the hits';
      status.textContent =
        all.length > 0
          ? `${part}${counted(found.length, 'attribute')}${order}.`
          : 'The labels here have no mission or discipline attributes.';
      fill(
        this.list,
        shown.map((offer) => offerItem(offer, this.purpose)),
      );
      this.list.dataset.total = String(found.length);
    } catch (error) {
      status.textContent = explain(error);
    }
  }
}
