import { listDirectory, subjectStem, SUBJECTS } from '../addresses/pages.ts';
import type { Subject } from '../catalogue/model.ts';
import { descriptionOf } from '../catalogue/description.ts';
import { resolve } from '../catalogue/products.ts';
import { subjectLabel } from '../catalogue/subjects.ts';
import { SUBJECT_KINDS } from '../pds4/context.ts';
import { compareText } from '../pds4/identifiers.ts';
import { SUBJECT_NAMES } from '../vocabulary/subject-names.ts';
import { summariseContents } from './contents.ts';
import type { SubjectInput, SubjectsInput } from './inputs.ts';
import { listing, startList } from './lists.ts';
import type { Planner } from './planner.ts';
import { productList } from './product-lists.ts';

const PRODUCTS_SHOWN = 50;
const SUBJECTS_SHOWN = 100;

export function subjectInput(planner: Planner, subject: Subject): SubjectInput {
  const { kind, lid, otherNames, products } = subject;
  const name = subjectLabel(planner.catalogue, subject);
  const path = planner.subjectPage(subject);
  const context = lid ? resolve(planner.catalogue, lid) : undefined;
  const list = productList(planner, products);
  const directory = listDirectory(subjectStem(subject), 'products');
  return {
    kind: 'subject',
    path,
    subjectKind: kind,
    name,
    otherNames,
    lid,
    context: context && planner.link(context),
    description: context ? descriptionOf(context) : '',
    summary: summariseContents(planner, products, false),
    products: startList(
      planner,
      {
        directory,
        heading: 'Products',
        crumbs: [{ page: path, title: name }],
        ...list,
      },
      PRODUCTS_SHOWN,
    ),
  };
}

export function subjectsInput(planner: Planner): SubjectsInput {
  const sorted = planner
    .subjects()
    .sort(
      (a, b) =>
        compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(a.lid, b.lid),
    );
  const groups = SUBJECT_KINDS.map((subjectKind) => {
    const subjects = sorted.filter(({ kind }) => kind === subjectKind);
    const rows = listing(subjects, (shown) => ({
      layout: 'subjects',
      rows: shown.map((subject) => ({
        page: planner.subjectPage(subject),
        name: subjectLabel(planner.catalogue, subject),
        lid: subject.lid,
        count: subject.products.length,
      })),
    }));
    const directory = listDirectory('site', `${subjectKind}-list`);
    const crumbs = [{ page: SUBJECTS, title: 'Subjects' }];
    return {
      subjectKind,
      list: startList(
        planner,
        {
          directory,
          heading: SUBJECT_NAMES[subjectKind].several,
          crumbs,
          ...rows,
        },
        SUBJECTS_SHOWN,
      ),
    };
  });
  return { kind: 'subjects', groups: groups.filter(({ list }) => list.count > 0) };
}
