import { labelOnPage } from '../../client/site/page-label.ts';
import { html } from '../../markup/html.ts';
import { counted, formatBytes, formatCount } from '../../markup/quantities.ts';
import { value, type Element } from '../../pds4/element.ts';
import { labelFiles, type LabelFile } from '../../pds4/label-files.ts';
import { seriesForm } from '../../previews/arrays/form.ts';
import { fill } from '../../search/browser/dom.ts';
import { Sheet } from '../sheet.ts';
import { Connection } from './connection.ts';
import type { Panel } from './exploration.ts';
import { openFile, type OpenFile } from './files/open-file.ts';
import { Frame } from './frame.ts';
import { startImage } from './image/panel.ts';
import { Job } from './job.ts';
import { EXPLORE_EVENT } from './offer.ts';
import { startPlot } from './plots/panel.ts';
import { isRun, startRowPlot } from './plots/row-panel.ts';
import { startRows } from './rows/panel.ts';

/** A plot reads every element, so a longer series opens on its values. */
const QUICKLY_PLOTTED = 2_000_000;

function panelsFor({ array, layout, columns }: Sheet): Panel[] {
  const plot = { name: 'Plot', start: startPlot };
  if (!array) {
    const rowPlot = layout.fields.some(isRun) ? [{ name: 'One row', start: startRowPlot }] : [];
    return [{ name: 'Table', start: startRows }, plot, ...rowPlot];
  }
  const values = { name: 'Values', start: startRows };
  const series = array.count <= QUICKLY_PLOTTED ? [plot, values] : [values, plot];
  if (columns === 1) return series;
  const image = { name: 'Image', start: startImage };
  return seriesForm(array)?.components?.elements === columns
    ? [...series, image]
    : [image, values, plot];
}

function shapeOf({ array, layout, columns }: Sheet): string {
  if (!array) return `${counted(layout.records, 'row')} × ${counted(columns, 'column')}`;
  return array.axes.map(({ name, elements }) => `${formatCount(elements)} ${name}`).join(' × ');
}

function warningsAbout({ layout }: Sheet, file: LabelFile, opened: OpenFile): string[] {
  const { size, rows } = opened;
  const has = `The file has ${counted(size, 'byte')}`;
  if (rows < layout.records) {
    const needed = formatCount(layout.offset + layout.length);
    return [`${has}, but the label needs ${needed}. Only the part that is there is shown.`];
  }
  if (!file.declaredSize || file.declaredSize === size) return [];
  const declared = formatCount(file.declaredSize);
  return [`${has}, but the label says ${declared}. Check that it is the right file.`];
}

async function fillFrame(
  frame: Frame,
  { label, file, object }: { label: Element; file: LabelFile; object: Element },
  button: HTMLElement,
  askAgain: boolean,
): Promise<void> {
  const sheet = new Sheet(object);
  frame.describe(`${shapeOf(sheet)} · ${file.name}`);
  if (sheet.layout.records * sheet.columns === 0) throw new Error('The label gives it no values.');
  const connection = new Connection();
  frame.signal.addEventListener('abort', () => connection.close());
  const newJob = (): Job => new Job(connection, frame.board);

  const described = { label, objects: file.objects, object };
  const opened = await openFile(frame.body, newJob(), {
    described,
    path: file.path,
    href: button.dataset.file,
    askAgain,
  });
  const how = opened.downloaded ? ', downloaded whole since the host gives no ranges' : '';
  frame.describe(`${shapeOf(sheet)} · ${opened.name} (${formatBytes(opened.size)}${how})`);
  if (opened.isGiven)
    frame.offer('Change file', () => frame.close(() => void explore(button, true)));
  for (const warning of warningsAbout(sheet, file, opened)) frame.warn(warning);
  if (opened.rows === 0) throw new Error('The file ends before its first row does.');
  const stem = file.name.replace(/\.[^.]*$/, '');
  const exploration = { label, sheet, rows: opened.rows, stem, newJob, signal: frame.signal };
  frame.showPanels(panelsFor(sheet), exploration);
}

async function explore(button: HTMLElement, askAgain = false): Promise<void> {
  if (document.querySelector('dialog.explorer')) return;
  const label = labelOnPage();
  const described = labelFiles(label)
    .flatMap((file) => file.objects.map((object) => ({ label, file, object })))
    .at(Number(button.dataset.explore));
  const name = value(described?.object, 'name') || value(described?.object, 'local_identifier');
  const frame = new Frame(name || described?.file.name || 'Explorer', button);
  try {
    if (!described) throw new Error('The label on this page does not describe it.');
    await fillFrame(frame, described, button, askAgain);
  } catch (error) {
    const { message } = error as Error;
    fill(frame.body, html`<p class="notice" role="alert">It cannot be explored. ${message}</p>`);
  }
}

document.addEventListener(EXPLORE_EVENT, ({ target }) => void explore(target as HTMLElement));
