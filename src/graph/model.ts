import { formatCount } from '../markup/quantities.ts';

export interface GraphNode {
  /** The node that it hangs from; -1 for the centre. */
  parent: number;
  /** Left or right of the centre. */
  side: -1 | 0 | 1;
  kind: 'centre' | 'product' | 'outside' | 'count';
  /** How it relates to its parent, in words. */
  relation: string;
  title: string;
  detail: string;
  href: string | undefined;
  /** The LIDVID, where the node can be expanded. */
  id: string | undefined;
  /** The arrow points from it to its parent. */
  incoming: boolean;
  /** Other nodes of its parent's column that it is linked to. */
  alsoFrom?: number[];
}

export type Placement = Pick<GraphNode, 'parent' | 'side' | 'incoming' | 'relation'>;

interface Named {
  page: string | undefined;
  title: string;
  id: string;
}

/** An identifier less the agency's prefix, which neighbours share. */
const shortId = (id: string): string => id.replace(/^urn:[^:]*:[^:]*:/i, '');

export function productNode(
  { parent, side, incoming, relation }: Placement,
  { page, title, id }: Named,
): GraphNode {
  return {
    parent,
    side,
    incoming,
    relation,
    kind: 'product',
    title,
    detail: shortId(id),
    href: page,
    id,
  };
}

export function centreNode(relation: string, { title, id }: Named): GraphNode {
  return {
    parent: -1,
    side: 0,
    incoming: false,
    relation,
    kind: 'centre',
    title,
    detail: shortId(id),
    href: undefined,
    id,
  };
}

export function outsideNode(
  placement: Placement,
  ref: string,
  detail: string,
  href: string | undefined,
): GraphNode {
  return {
    ...placement,
    kind: 'outside',
    title: ref.replace(/::.*/, '').replace(/.*:/, ''),
    detail,
    href,
    id: undefined,
  };
}

/** Stands for the `total` neighbours of one relation, of which `drawn` have their own node. */
export function countNode(
  placement: Placement,
  total: number,
  drawn: number,
  href: string,
): GraphNode {
  const title = `${formatCount(total - drawn)} more`;
  return {
    ...placement,
    kind: 'count',
    title,
    detail: `List all ${formatCount(total)}`,
    href,
    id: undefined,
  };
}
