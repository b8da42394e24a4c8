import type { ArrayLayout } from '../../../data/array-layout.ts';
import type { Scalar } from '../../../data/scalar.ts';
import { html } from '../../../markup/html.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { choice, control, positionBox, positionIn } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import type { Job } from '../job.ts';
import type { Spot } from '../navigation.ts';
import { cellWords } from '../rows/grid-markup.ts';
import type { PixelListener } from './pixel-input.ts';
import { pixelWords, profileCut, spectrumCut } from './cuts.ts';
import { Probe } from './probe.ts';
import { axisName, type Slice } from './slice.ts';

const COLOUR_NAMES = ['red', 'green', 'blue'];

/** What is known of the chosen pixel: its value, a profile through it, and its spectrum. */
export class Inspector implements PixelListener {
  chosen: Spot;
  onChoose = (): void => {};
  /** Called before `onChoose` where the pixel's place was typed. */
  onType: (pixel: Spot) => void = () => {};
  /** Where a drawn line starts. */
  private anchor: Spot;
  private readonly side: HTMLElement;
  private readonly readout: HTMLElement;
  private readonly slice: Slice;
  private readonly scalar: Scalar;
  private readonly valueJob: Job;
  private readonly profile: Probe;
  private readonly showSpectra: (() => void)[];

  constructor(panel: HTMLElement, slice: Slice, layout: ArrayLayout, exploration: Exploration) {
    const { across, down } = slice.view;
    const side = find(panel, '.side');
    const directions = { across: 'Across', down: 'Down', drawn: 'Along a drawn line' };
    const tools = [
      positionBox(axisName(down), 'y', down.elements),
      positionBox(axisName(across), 'x', across.elements),
      choice('Profile', 'profile', directions),
    ];
    fill(side, html`<div class="tools">${tools}</div>`);
    this.side = side;
    this.readout = find(panel, '.readout');
    this.slice = slice;
    this.scalar = layout.scalar;
    this.valueJob = exploration.newJob();
    this.chosen = { x: Math.floor(across.elements / 2), y: Math.floor(down.elements / 2) };
    this.anchor = this.chosen;
    this.profile = new Probe(side, 'profile', layout, exploration);
    this.showSpectra = [...slice.indices.keys()].map((axis) => {
      const probe = new Probe(side, 'spectrum', layout, exploration);

      return () => probe.show(spectrumCut(slice, axis, this.chosen));
    });
    find(side, '.tools').onchange = ({ target }) => {
      const pixel = { x: positionIn(control(side, 'x')), y: positionIn(control(side, 'y')) };
      if (target instanceof HTMLInputElement) this.onType(pixel);
      this.choose(pixel, this.drawsLines);
    };
  }

  get drawsLines(): boolean {
    return control(this.side, 'profile').value === 'drawn';
  }

  get profileEnds(): [Spot, Spot] {
    const { chosen } = this;
    const { across, down } = this.slice.view;
    if (this.drawsLines) return [this.anchor, chosen];
    if (control(this.side, 'profile').value === 'down') {
      return [
        { ...chosen, y: 0 },
        { ...chosen, y: down.elements - 1 },
      ];
    }
    return [
      { ...chosen, x: 0 },
      { ...chosen, x: across.elements - 1 },
    ];
  }

  choose(pixel: Spot, extend: boolean): void {
    this.chosen = pixel;
    if (extend) control(this.side, 'profile').value = 'drawn';
    else this.anchor = pixel;
    this.onChoose();
    this.refresh();
  }

  /** Reads everything about the chosen pixel again, as after a change of plane. */
  refresh(): void {
    control(this.side, 'x').valueAsNumber = this.chosen.x + 1;
    control(this.side, 'y').valueAsNumber = this.chosen.y + 1;
    this.point(undefined);
    this.profile.show(profileCut(this.slice, this.profileEnds));
    for (const show of this.showSpectra) show();
  }

  /** The value is read from the file, since the picture may hold only a sample, and only doubles. */
  point(pointed: Spot | undefined): void {
    const { slice } = this;
    const { planes } = slice;
    const pixel = pointed ?? this.chosen;
    void this.valueJob.run('Reading the value', async (ask) => {
      const reading = planes.map((first) => ask('element', first + slice.distanceOf(pixel)));
      const values = (await Promise.all(reading)).map((cell, index) => {
        const words = cellWords(cell, this.scalar);
        return planes.length > 1 ? `${COLOUR_NAMES[index]} ${words}` : words;
      });
      this.readout.textContent = `${pixelWords(slice, pixel)}: ${values.join(', ')}`;
    });
  }
}
