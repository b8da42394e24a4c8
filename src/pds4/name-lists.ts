// Splits an `author_list` or `editor_list` as people write them. Whatever is in doubt stays whole.
import type { Agent } from './agents.ts';
import { collapse } from './element.ts';
import {
  couldBeGivenNames,
  invertedName,
  invertedWithInitials,
  isLoneFamilyName,
  isPlainName,
  namesOrganisation,
  wholeWithInitials,
  type NameParts,
} from './name-forms.ts';

export interface NameList {
  agents: Agent[];
  /** The list says "et al.", so it has more names than it gives. */
  isShortened: boolean;
}

/** The text between two separators. */
interface Piece {
  text: string;
  /** The comma or "and" before it, as written. */
  separator: string;
  suffix: string | undefined;
}

/** A name, and how many pieces it took. */
interface Reading {
  agent: Agent;
  length: number;
}

const ET_AL =
  /(?:\band |& ?)?[([]?(?<![\p{L}-])(?:et[. ]{0,2}al(?:l|ii|ia|iae)?|(?<=and |& ?)(?:others|co-?authors|colleagues))(?![\p{L}-])\.?[)\]]?\.?/giu;
const EDITOR_MARK = / ?\([Ee](?:ds?\.?|ditors?)\)|, (?:eds?\.|editors?)$/g;
const SEPARATOR = /( ?,? (?:and|AND|&) | ?,(?:and|&) | ?, ?|(?<=\.)& ?)/;
const SUFFIX = /(?:^| )([JS]n?r\.?|[js]r\.|II|III|IV)$/;
/** Nobody's name is this long, and the patterns of names are slow on long texts. */
const LONGEST_NAME = 120;

const followsAnd = (piece: Piece | undefined): boolean => /and|&/i.test(piece?.separator ?? '');
const followsComma = (piece: Piece | undefined): piece is Piece => !!piece && !followsAnd(piece);

function piecesOf(text: string): Piece[] {
  const parts = ['', ...text.split(SEPARATOR)];
  const pieces: Piece[] = [];
  for (let i = 0; i < parts.length; i += 2) {
    const [separator = '', written = ''] = parts.slice(i, i + 2);
    const suffix = namesOrganisation(written) ? undefined : SUFFIX.exec(written)?.[1];
    const previous = pieces.at(-1);
    if (previous && suffix === written) previous.suffix = suffix;
    else pieces.push({ text: suffix ? written.replace(SUFFIX, '') : written, separator, suffix });
  }
  return pieces;
}

function textOf(pieces: Piece[]): string {
  const written = ({ separator, text, suffix }: Piece, i: number): string =>
    `${i > 0 ? separator : ''}${text}${suffix ? `, ${suffix}` : ''}`;
  return pieces.map(written).join('');
}

function reading(pieces: Piece[], parts: NameParts | undefined): Reading {
  const suffix = parts && pieces.find((piece) => piece.suffix)?.suffix;
  const agent = { name: textOf(pieces), ...parts, ...(suffix && { suffix }), affiliations: [] };
  return { agent, length: pieces.length };
}

/** A person whose initials show where the name starts and ends. */
function surePerson(first: Piece | undefined, second: Piece | undefined): Reading | undefined {
  if (!first || first.text.length > LONGEST_NAME) return undefined;
  if (followsComma(second) && second.text.length <= LONGEST_NAME) {
    const inverted = invertedWithInitials(first.text, second.text);
    if (inverted) return reading([first, second], inverted);
  }
  const whole = wholeWithInitials(first.text);
  return whole && reading([first], whole);
}

/** An organisation's name may hold commas and "and", so only "and" and a person can end it. */
function organisationAt(pieces: Piece[], start: number): Reading | undefined {
  let end = start + 1;
  while (end < pieces.length) {
    if (followsAnd(pieces[end]) && surePerson(pieces[end], pieces[end + 1])) break;
    end++;
  }
  const name = textOf(pieces.slice(start, end)).replace(/^the /, '');
  if (!namesOrganisation(name)) return undefined;
  return { agent: { name, organisation: true, affiliations: [] }, length: end - start };
}

/** A person without initials, where the commas and the "and"s around the name agree with it. */
function likelyPerson(pieces: Piece[], at: number, mostlyInverted: boolean): Reading | undefined {
  const [first, second, third] = pieces.slice(at, at + 3);
  if (!first) return undefined;
  const canInvert = followsComma(second) && couldBeGivenNames(second.text);
  if (isLoneFamilyName(first.text)) {
    const standsAlone = (at === 0 || followsAnd(first)) && !followsComma(third);
    if (canInvert && (standsAlone || mostlyInverted)) {
      return reading([first, second], invertedName(first.text, second.text));
    }
    // In "Al Rime" or "Di Floe", what looked like a particle is a given name.
    if (!first.text.includes(' ')) return undefined;
  }
  if (!isPlainName(first.text)) return undefined;
  // "Garcia Lopez, Ana" is one person, but "Ann Rime, Bo Hoar" could be one or two.
  if (canInvert && (mostlyInverted || (pieces.length === 2 && isLoneFamilyName(second.text)))) {
    return reading([first, second], invertedName(first.text, second.text));
  }
  return canInvert && pieces.length === 2 ? undefined : reading([first], undefined);
}

/** Whether the list ends in "… and Family, Given", which shows how its other names are written. */
function endsInverted(pieces: Piece[]): boolean {
  const [family, given] = pieces.slice(-2);
  return !!family && followsAnd(family) && isLoneFamilyName(family.text) && followsComma(given);
}

/** The names between two semicolons, or nothing if any of them is in doubt. */
function namesIn(text: string, hasSemicolons: boolean): Agent[] | undefined {
  const pieces = piecesOf(text);
  // Semicolons are the convention of PDS4, in which a comma stands inside a name.
  const mostlyInverted = (hasSemicolons && pieces.length === 2) || endsInverted(pieces);
  // In "Ann Rime and the Ice Team", the article shows where the organisation starts.
  const team = pieces.findIndex((piece) => followsAnd(piece) && /^the /i.test(piece.text));
  const lastOrganisation = pieces.findLastIndex((piece) => namesOrganisation(piece.text));
  const firstOrganisation = pieces.findIndex((piece) => namesOrganisation(piece.text));
  const agents: Agent[] = [];
  for (let at = 0; at < pieces.length;) {
    const mayBeOrganisation = at <= lastOrganisation && !(at < team && team <= firstOrganisation);
    const found =
      surePerson(pieces[at], pieces[at + 1]) ??
      (mayBeOrganisation ? organisationAt(pieces, at) : likelyPerson(pieces, at, mostlyInverted));
    if (!found) return undefined;
    agents.push(found.agent);
    at += found.length;
  }
  return agents;
}

function trimSeparators(text: string): string {
  return (
    text
      .replace(/^[ ,]*(?:(?:and|&) )?/, '')
      .replace(/(?:,? (?:and|&))?,? ?,? ?$/, '')
      // The full stop that ends a sentence is no part of a name, unlike that of "Jr." or "Inc.".
      .replace(/(?<=\p{L}{4})(?<!Corp|Dept|Inst|Univ)\.$/u, '')
  );
}

export function parseNameList(written: string): NameList {
  const text = collapse(written).replace(EDITOR_MARK, '');
  const named = text.replace(ET_AL, ';');
  const parts = named
    .split(';')
    .map(trimSeparators)
    .filter((part) => /[\p{L}\p{N}]/u.test(part));
  const agents = parts.flatMap(
    (part) => namesIn(part, parts.length > 1) ?? { name: part, affiliations: [] },
  );
  return { agents, isShortened: named !== text };
}
