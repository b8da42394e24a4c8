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

export function centreNode(relation: string, title: string, detail: string): GraphNode {
  return {
    parent: -1,
    side: 0,
    kind: 'centre',
    relation,
    title,
    detail,
    href: undefined,
    id: undefined,
    incoming: false,
  };
}
