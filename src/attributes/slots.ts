import type { Element } from '../pds4/element.ts';
import { namespaceStem } from '../pds4/namespaces.ts';
import { attributeOf, COMMON_NAMESPACE, type Attribute, type Slot, type Step } from './model.ts';

/** The children of one name, and how many of them the class that is being read has shown. */
interface Siblings {
  visit: number;
  seen: number;
  /** One for each way of writing the name, with a position for each repetition. */
  spellings: { namespace: string; prefix: string; positions: Position[] }[];
}

let positionsMade = 0;

export function stepOf({ namespace, prefix, name }: Element): Step {
  // A prefix that was never declared is all that tells of the dictionary.
  const undeclared = prefix && prefix !== 'pds' ? prefix.toLowerCase() : COMMON_NAMESPACE;
  return { namespace: namespaceStem(namespace) || undeclared, prefix, name };
}

/**
 * A position in labels. The positions form a tree that all labels share, so that reading one more
 * label of a known form builds no paths and no keys.
 */
export class Position {
  readonly id = positionsMade++;
  readonly steps: Step[];
  private readonly place: string;
  private readonly outerPlace: string;
  private children: Map<string, Siblings> | undefined;
  private visit = 0;
  private attribute: Attribute | undefined;
  private counted: Slot | undefined;
  private onlyName: Slot | undefined;

  constructor(steps: Step[] = [], outerPlace = '', place = '') {
    this.steps = steps;
    this.outerPlace = outerPlace;
    this.place = place;
  }

  /** Starts on the children of one more element at this position. */
  open(): void {
    this.visit++;
  }

  /** The position of the next child. Repeated values share one, and repeated classes do not. */
  next(element: Element): Position {
    const siblings = this.siblingsNamed(element.name);
    if (siblings.visit !== this.visit) {
      siblings.visit = this.visit;
      siblings.seen = 0;
    }
    const ordinal = element.children.length > 0 ? siblings.seen++ : 0;
    const { namespace, prefix } = element;
    let spelling = siblings.spellings.find((s) => s.prefix === prefix && s.namespace === namespace);
    if (!spelling) {
      spelling = { namespace, prefix, positions: [] };
      siblings.spellings.push(spelling);
    }
    spelling.positions[ordinal] ??= new Position(
      [...this.steps, stepOf(element)],
      this.place,
      `${this.place}${ordinal}.`,
    );
    return spelling.positions[ordinal];
  }

  slot(isOnlyName: boolean): Slot {
    this.attribute ??= attributeOf(this.steps);
    const { attribute, outerPlace: place } = this;
    if (isOnlyName) this.onlyName ??= { attribute, place, isOnlyName };
    else this.counted ??= { attribute, place, isOnlyName };
    return (isOnlyName ? this.onlyName : this.counted) as Slot;
  }

  private siblingsNamed(name: string): Siblings {
    this.children ??= new Map();
    let siblings = this.children.get(name);
    if (!siblings) {
      siblings = { visit: -1, seen: 0, spellings: [] };
      this.children.set(name, siblings);
    }
    return siblings;
  }
}

const MOST_POSITIONS = 200_000;
let root = new Position();

/** The top of the tree. It is planted anew when odd labels have made it large. */
export function rootPosition(): Position {
  if (positionsMade - root.id > MOST_POSITIONS) root = new Position();
  return root;
}
