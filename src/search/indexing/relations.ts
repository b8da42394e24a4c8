import { directContents } from '../../catalogue/hierarchy.ts';
import { type Product } from '../../catalogue/model.ts';
import { append } from '../../collections.ts';
import { MEMBERSHIP, toSteps, type Neighbours, type ScopeTable } from '../store/format.ts';

const NEIGHBOURS_KEPT = 12;

const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

/** What a bundle or collection holds. */
export function scopeOf(container: Product): ScopeTable {
  const [listed, primary] = [new Set<number>(), new Set<number>()];
  const absent = new Set<string>();
  for (const member of container.members ?? []) {
    if (!member.product) absent.add(member.ref);
    else listed.add(member.product.index);
    if (member.product && member.primary) primary.add(member.product.index);
  }
  const members = directContents(container).map(({ index }) => index);
  const secondary = [...listed].filter((index) => !primary.has(index));
  for (const index of members) listed.delete(index);
  return {
    members: toSteps(members),
    peers: toSteps(ascending(listed)),
    secondary: toSteps(ascending(secondary)),
    absent: [...absent],
  };
}

export function neighboursOf(product: Product): Neighbours {
  const neighbours: Neighbours = [];
  const addIncoming = (type: string, others: Product[]): void => {
    const first = others.slice(0, NEIGHBOURS_KEPT).map(({ index }) => index);
    if (others.length > 0) neighbours.push([type, 1, others.length, ...first]);
  };
  const outgoing = new Map<string, (number | string)[]>();
  for (const { product: member, ref } of product.members ?? []) {
    append(outgoing, MEMBERSHIP, member?.index ?? ref);
  }
  product.references.forEach(({ type, ref }, i) => {
    const target = product.targets[i];
    if (target !== product) append(outgoing, type, target?.index ?? ref);
  });
  for (const [type, all] of outgoing) {
    const distinct = all.length > 1 ? [...new Set(all)] : all;
    neighbours.push([type, 0, distinct.length, ...distinct.slice(0, NEIGHBOURS_KEPT)]);
  }
  addIncoming(MEMBERSHIP, product.parents);
  for (const [type, referrers] of product.referrers ?? []) addIncoming(type, referrers);
  return neighbours;
}
