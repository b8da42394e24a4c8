const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that only hold a sentence together. No hit needs them. */
export const SMALL_WORDS = setOf(`
  a an and are as at be been by can could did do does for from had has have how i in into is it
  its me my of on onto or our please that the their there these this those to us was we were what
  when where which who whose why will with would you your
`);

/** Words that ask for something, or fit nearly anything in an archive. They count for little. */
export const GENERIC_WORDS = setOf(`
  about aboard all any anything available carried data dataset datasets details during everything
  file files find get give info information instrument instruments list look looking made mission
  missions need onboard product products search see sent show some something spacecraft taken tell
  thing things use used using want
`);
