import { identifierKey } from '../pds4/identifiers.ts';
import { readInventory } from '../pds4/inventory.ts';
import type { MemberEntry } from '../pds4/references.ts';
import { causeOf } from '../pds4/user-error.ts';
import type { ArchiveFiles } from '../archive/files.ts';
import { holdsLfsPointer } from '../pds4/file-start.ts';
import { identifierFault } from '../checks/values.ts';
import type { Report } from '../findings/finding.ts';
import { addNew } from '../collections.ts';
import {
  isBundle,
  isContainer,
  isLatest,
  type Catalogue,
  type Member,
  type Product,
} from './model.ts';
import { filePath } from '../archive/label-paths.ts';
import { reportOn, resolve, versionsHint } from './products.ts';

/** The last row to list each product, by the product's index. */
type LastRows = (Member | undefined)[];

/** What the reading of all the lists shares. */
interface Lists {
  lastRows: LastRows;
  superseded: Set<Product>;
}

/** The earlier versions of bundles and collections, less those that a latest bundle still lists. */
function supersededContainers(catalogue: Catalogue): Set<Product> {
  const containers = catalogue.products.filter(isContainer);
  const superseded = new Set(containers.filter((container) => !isLatest(container)));
  for (const { container } of containers.filter(isLatest)) {
    for (const { ref } of container?.entries ?? []) {
      const listed = resolve(catalogue, ref);
      if (listed) superseded.delete(listed);
    }
  }
  return superseded;
}

/** Each version of an inventory repeats most rows of the last, so they share them in memory. */
function sharedMember(row: Member, lastRows: LastRows): Member {
  if (!row.product) return row;
  const last = lastRows[row.product.index];
  if (last?.ref === row.ref) {
    if (last.line === row.line && last.primary === row.primary) return last;
    row.ref = last.ref;
  }
  lastRows[row.product.index] = row;
  return row;
}

/** Collects one container's members, each distinct row once, and checks them. */
function memberList(
  catalogue: Catalogue,
  container: Product,
  { lastRows, superseded }: Lists,
  report: Report,
): (entry: MemberEntry) => void {
  const members: Member[] = [];
  container.members = members;
  const seen = new Map<Product | string, Member>();
  const repeated = new Set<string>();
  const prefix = `${container.lid.toLowerCase()}:`;
  return ({ ref, primary, line }) => {
    const product = resolve(catalogue, ref);
    const key = product && ref.includes('::') ? product : identifierKey(ref);
    const earlier = seen.get(key);
    if (earlier) {
      const message = `${ref} is already listed on line ${earlier.line}. Remove one of them.`;
      report('member-duplicate', line, message);
      // Another spelling or status is another link.
      repeated.add(`${earlier.primary} ${earlier.ref}`);
      if (!addNew(repeated, `${primary} ${ref}`)) return;
    }
    const member = sharedMember({ ref, primary, line, product }, lastRows);
    members.push(member);
    if (earlier?.primary) return;
    seen.set(key, member);
    if (!primary) return;
    if (!product && !catalogue.elsewhere?.resolve(ref)) {
      const absence = `The primary member ${ref} is absent${versionsHint(catalogue, ref)}`;
      if (superseded.has(container)) {
        const message = `${absence}, but only this superseded list names it. Restore its label if you want the history.`;
        report('superseded-member-absent', line, message);
      } else report('member-absent', line, `${absence}. Restore its label, or correct the list.`);
    }
    if (!ref.toLowerCase().startsWith(prefix)) {
      report(
        'lid-prefix',
        line,
        `The primary member ${ref} does not extend ${container.lid}. Check that it should be primary here.`,
      );
    }
  };
}

async function readCollection(
  catalogue: Catalogue,
  collection: Product,
  files: ArchiveFiles,
  lists: Lists,
): Promise<void> {
  const inventory = collection.files.find((file) => file.role === 'inventory');
  collection.members = [];
  if (!inventory) {
    const message =
      'The collection names no inventory, so its members are unknown. Add File_Area_Inventory.';
    return reportOn(catalogue, collection, 'inventory-missing', {}, message);
  }
  const path = filePath(collection, inventory.name);
  const location = files.locate(collection.root, path);
  // The scan has already reported why.
  if (inventory.size === undefined || location.status !== 'found' || holdsLfsPointer(location))
    return;

  const report: Report = (code, line, message) =>
    reportOn(catalogue, collection, code, { line, path }, message);
  const add = memberList(catalogue, collection, lists, report);
  let rows = 0;
  try {
    await readInventory(location.path, ({ ref, primary, line }) => {
      rows++;
      if (!ref || primary === undefined) {
        const fault = ref ? 'has no status, so it is read as secondary' : 'holds no identifier';
        report(
          'inventory-row-invalid',
          line,
          `This row ${fault}. Write P or S, a comma and a LIDVID.`,
        );
        if (!ref) return;
      }
      const fault = identifierFault(ref);
      if (fault) report('reference-malformed', line, `The member "${ref}" ${fault}. Correct it.`);
      if (primary && !ref.includes('::')) {
        report(
          'member-unversioned',
          line,
          `The primary member ${ref} has no version. Give its LIDVID.`,
        );
      }
      add({ ref, primary: primary ?? false, line });
    });
  } catch (error) {
    return report(
      'file-unreadable',
      undefined,
      `The inventory cannot be read: ${causeOf(error)}. Mend or restore it.`,
    );
  }
  const declared = collection.container?.records;
  if (declared && declared.count !== rows) {
    const message = `The label says ${declared.count} records, but ${inventory.name} has ${rows}. Correct one of them.`;
    reportOn(catalogue, collection, 'inventory-record-count', { line: declared.line }, message);
  }
}

/** Gives each bundle and collection its `members`. */
export async function readMembers(
  catalogue: Catalogue,
  files: ArchiveFiles,
  signal?: AbortSignal,
): Promise<void> {
  const lists: Lists = {
    lastRows: new Array<undefined>(catalogue.products.length),
    superseded: supersededContainers(catalogue),
  };
  for (const product of catalogue.products) {
    if (!product.container) continue;
    signal?.throwIfAborted();
    if (isBundle(product)) {
      const report: Report = (code, line, message) =>
        reportOn(catalogue, product, code, { line }, message);
      product.container.entries.forEach(memberList(catalogue, product, lists, report));
    } else await readCollection(catalogue, product, files, lists);
  }
}
