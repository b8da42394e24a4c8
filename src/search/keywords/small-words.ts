const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that only ask, or hold a sentence together. No hit needs them. */
export const SMALL_WORDS = setOf(`
  a aboard about am an and any anything are as at be been by called can could did do does during
  everything find for from get give had has have how i in into is it its looking me my named need
  of on onboard onto or our please show some something tell that the their there these they this
  those to us want was we were what when where which who whose why will with would you your
`);

/** Words that say nothing of what is wanted. They count for little, and are dropped first. */
export const ASKING_WORDS = setOf(`
  all available carried data dataset datasets details file files info information list look made
  product products search see sent taken thing things use used using
`);

/** Nouns that fit much of any archive. They count for a little more. */
export const GENERAL_NOUNS = setOf(`
  craft device experiment instrument instruments mission missions nasa probe probes project
  spacecraft
`);
