const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that only hold a sentence together. No hit needs them. */
export const SMALL_WORDS = setOf(`
  a an and are as at be been by can could did do does for from had has have how i in into is it
  its me my of on onto or our please that the their there these they this those to us was we were what
  when where which who whose why will with would you your
`);

/** Words that ask for a thing or link it to another, and say nothing of it. They count for little. */
export const ASKING_WORDS = setOf(`
  aboard about all any anything available called carried data dataset datasets details during
  everything file files find get give info information list look looking made named need onboard
  product products search see sent show some something taken tell thing things use used using want
`);

/** Nouns that fit much of any archive. They count for little too. */
export const GENERAL_NOUNS = setOf('instrument instruments mission missions spacecraft');
