// What the text between two commas of an author list can be.

export interface NameParts {
  given: string;
  family: string;
}

const ORGANISATION_WORDS = `academy administration agency archive association board cent(er|re|ro)
  collaboration college committee company consortium corporation council department division
  facility foundation gmbh group inc institu\\p{L}+ labs? laborato\\p{L}+ llc ltd ministry mission
  museum network node observato\\p{L}+ office program(me)? project research school sciences?
  services? society staff survey systems? teams? universi\\p{L}+ esa jaxa jpl naif nasa pds usgs`;
const ORGANISATION = new RegExp(
  `(?<![\\p{L}'’-])(${ORGANISATION_WORDS.split(/\s+/).join('|')})(?!\\p{L})`,
  'iu',
);

const PARTICLE_WORDS = `al bin da dal das de del dela della den der des di do dos du el ibn la le
  lo mac mc op san st\\.? ten ter van vanden vander vom von zu zur`;
const PARTICLE = `(?:${PARTICLE_WORDS.split(/\s+/).join('|')})`;
/** One letter is an initial, except in a script without case, such as Chinese. */
const WORD = "(?:\\p{L}[\\p{L}\\p{M}'’-]+|\\p{Lo})";
/** `A.`, `A. B.`, `J.-P.`, `Yu. A.`, or one or two capitals without their full stops. */
const INITIALS = '(?:(?:\\p{Lu}\\p{Ll}?\\.[ -]{0,2})*\\p{Lu}\\.?|\\p{Lu}[ -]?\\p{Lu})';

const whole = (pattern: string, flags = 'u'): RegExp => new RegExp(`^${pattern}$`, flags);

const ONE_FAMILY_NAME = whole(`(?:${PARTICLE} )*${WORD}`, 'iu');
const WORDS_ONLY = whole(`(?:(?:${WORD}|St\\.|y) ){0,4}${WORD}`);
const ONLY_INITIALS = whole(INITIALS);
const GIVEN_NAMES = whole("[\\p{Lu}\\p{Lo}][\\p{L}\\p{M}'’. -]*");
const ENDS_IN_INITIALS = whole(`((?:${WORD} |St\\. )*?${WORD}) (${INITIALS})`);
/** The last initial shows where the family name starts, as in "Arlo U. Landolt". */
const INITIALS_FIRST = whole(
  "(.*(?<![\\p{L}'’])\\p{Lu}(?:\\.| )) ?((?:St\\. )?\\p{L}[\\p{L}\\p{M}'’ -]+)",
);
const ENDS_IN_PARTICLES = whole(`(.+?)((?: ${PARTICLE})+)`);

/** What stands in brackets is an abbreviation or an affiliation, and proves nothing. */
export const namesOrganisation = (text: string): boolean =>
  ORGANISATION.test(text.replace(/\([^()]*\)/g, ''));

/** One word with its particles, which cannot be a whole name. */
export const isLoneFamilyName = (text: string): boolean => ONE_FAMILY_NAME.test(text);

/** Words without initials: a family name, or a whole name such as "Ann Rime". */
export const isPlainName = (text: string): boolean =>
  WORDS_ONLY.test(text) && !namesOrganisation(text);

export const couldBeGivenNames = (text: string): boolean =>
  GIVEN_NAMES.test(text) && !namesOrganisation(text);

/** "L. van" gives its particle back to "Beethoven". */
export function invertedName(family: string, given: string): NameParts {
  const [, bareGiven, particles = ''] = ENDS_IN_PARTICLES.exec(given) ?? [];
  return { given: bareGiven ?? given, family: `${particles} ${family}`.trim() };
}

/** The name in "Rime, A." or "Rime, Ann B.", whose initials leave no doubt. */
export function invertedWithInitials(family: string, given: string): NameParts | undefined {
  const parts = invertedName(family, given);
  // "Board, A." is a person, whatever the family name looks like.
  const isSure = ONLY_INITIALS.test(parts.given)
    ? isLoneFamilyName(family) || isPlainName(family)
    : isPlainName(family) && couldBeGivenNames(given) && ENDS_IN_INITIALS.test(parts.given);
  return isSure ? parts : undefined;
}

/** The name in "A. Rime" or "Rime A.". */
export function wholeWithInitials(text: string): NameParts | undefined {
  const [, leading, last] = ENDS_IN_INITIALS.exec(text) ?? [];
  if (leading && last && !namesOrganisation(text)) return { family: leading, given: last };
  const [, given, family] = INITIALS_FIRST.exec(text) ?? [];
  if (!given || !family || !couldBeGivenNames(given)) return undefined;
  const isPerson = isLoneFamilyName(family) || isPlainName(family);
  return isPerson ? { given: given.trim(), family } : undefined;
}
