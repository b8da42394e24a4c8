import type { Catalogue, Product, Subject } from '../../../catalogue/model.ts';
import { lastField, parseIdentifier } from '../../../pds4/identifiers.ts';
import { named, namedByLid, namedProduct, roleOf, ROLES, type Named } from './named.ts';

const rankOf = ({ role }: Named): number => (role ? ROLES.indexOf(role) : -1);
const isEquipment = ({ role }: Named): boolean => role === 'instrument' || role === 'telescope';

/** Who carries whom, and who looks at what, among context products and the subjects of labels. */
export class ContextGraph {
  private readonly catalogue: Catalogue;
  private readonly ofProduct = new Map<Product, Named>();
  private readonly absent = new Map<string, Named>();
  private readonly ofSubject = new Map<Subject, Named>();

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
    const contexts = catalogue.products.filter((product) => product.class === 'Product_Context');
    for (const product of contexts) this.ofProduct.set(product, namedProduct(product));
    for (const [product, thing] of this.ofProduct) {
      for (const { ref } of product.references) {
        const { lid } = parseIdentifier(ref.toLowerCase());
        if (thing.role && roleOf(lid)) this.link(thing, this.ofLid(lid));
      }
    }
    this.linkByIdentifiers();
    this.inherit();
  }

  context(product: Product): Named | undefined {
    return this.ofProduct.get(product);
  }

  /** The subject's context product, if it has one, also answers to the names that labels use. */
  subject(subject: Subject): Named {
    let thing = this.ofSubject.get(subject);
    if (thing) return thing;
    thing = subject.lid ? this.ofLid(subject.lid) : named(subject.name, []);
    thing.names = thing.names.concat(subject.name, subject.otherNames);
    if (!thing.product) thing.label = subject.name;
    this.ofSubject.set(subject, thing);
    return thing;
  }

  private ofLid(lid: string): Named {
    const latest = this.catalogue.byLid.get(lid)?.at(-1);
    const known = (latest && this.ofProduct.get(latest)) ?? this.absent.get(lid);
    if (known) return known;
    const thing = namedByLid(lid);
    this.absent.set(lid, thing);
    return thing;
  }

  /** Either of two labels may hold the reference between them. */
  private link(one: Named, other: Named): void {
    if (one.role === other.role) return;
    const [lower, upper] = rankOf(one) < rankOf(other) ? [one, other] : [other, one];
    if (upper.role === 'target') {
      lower.distant.add(upper);
      upper.distant.add(lower);
    } else if (lower.kinds[0] === 'observatory' && upper.role === 'investigation') {
      // An observatory serves many campaigns, and is not known by their names.
      lower.distant.add(upper);
    } else {
      lower.carriers.add(upper);
      if (lower.role === 'platform') upper.carriers.add(lower);
    }
  }

  /** Without references, `instrument:waves.jno` still names `instrument_host:spacecraft.jno`. */
  private linkByIdentifiers(): void {
    const idParts = ({ lid }: Product): string[] => lastField(lid).toLowerCase().split('.');
    const platforms = new Map<string | undefined, Named>();
    for (const [product, thing] of this.ofProduct) {
      if (thing.role === 'platform') platforms.set(idParts(product).at(-1), thing);
    }
    for (const [product, thing] of this.ofProduct) {
      if (!isEquipment(thing) || thing.carriers.size > 0) continue;
      for (const part of idParts(product)) {
        const platform = platforms.get(part);
        if (platform) thing.carriers.add(platform);
      }
    }
  }

  /** Equipment takes the carriers of its carriers. */
  private inherit(): void {
    const things = [...this.ofProduct.values()];
    for (const thing of things.filter(isEquipment)) {
      // A set visits what is added to it meanwhile. A mission's other hosts are not this one's.
      for (const carrier of thing.carriers) {
        if (carrier.role === 'investigation') continue;
        for (const further of carrier.carriers) thing.carriers.add(further);
      }
    }
  }
}
