import { compareVids, parseIdentifier, vidKey } from '../pds4/identifiers.ts';
import type { FindingCode } from '../findings/finding.ts';
import { type Member, type Product } from './model.ts';
import { append } from '../collections.ts';

export interface MemberChange {
  /** The newest version concerned. */
  member: Member;
  before: string[];
  after: string[];
}

export type MemberChanges = Record<'added' | 'removed' | 'updated', MemberChange[]>;

const vidOf = (member: Member): string =>
  vidKey(parseIdentifier(member.ref).vid ?? member.product?.vid ?? '');

function byLid(container: Product): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (const member of container.members ?? []) {
    append(groups, parseIdentifier(member.ref).lid.toLowerCase(), member);
  }
  for (const group of groups.values()) group.sort((a, b) => compareVids(vidOf(a), vidOf(b)));
  return groups;
}

const LOSES_INVENTORY = new Set<FindingCode>([
  'inventory-missing',
  'inventory-row-invalid',
  'file-unreadable',
  'file-lfs-pointer',
  'file-outside',
  'symlink-outside',
]);

/** Whether a container's members are known: a missing inventory does not mean an empty one. */
export function knowsMembers(container: Product): boolean {
  if (container.members?.length) return true;
  return !container.findings?.some(({ code }) => LOSES_INVENTORY.has(code));
}

/** Compares two versions of a list by LID. A change of status alone is no change. */
export function memberChanges(previous: Product, current: Product): MemberChanges {
  const changes: MemberChanges = { added: [], removed: [], updated: [] };
  const [old, now] = [byLid(previous), byLid(current)];
  const vids = (group: Member[] = []): string[] => [...new Set(group.map(vidOf))];
  for (const [lid, group] of now) {
    const [before, after] = [vids(old.get(lid)), vids(group)];
    const member = group.at(-1) as Member;
    if (before.length === 0) changes.added.push({ member, before, after });
    else if (before.join() !== after.join()) changes.updated.push({ member, before, after });
  }
  for (const [lid, group] of old) {
    if (!now.has(lid))
      changes.removed.push({ member: group.at(-1) as Member, before: vids(group), after: [] });
  }
  return changes;
}
