import type { Condition } from './parse-query.ts';

export interface ConditionAnswer {
  /** Not 0 for each product that satisfies it. `undefined` where the site has no such attribute. */
  holds: ArrayLike<number> | undefined;
  /** Remarks for the user, such as the unit that was assumed or the nearest names. */
  notices?: string[];
}

/** One attribute of one product, as a hit shows it. */
export interface AttributeValue {
  name: string;
  value: string;
}

export interface TextValueAnswer {
  /** Not 0 for each product that has the words in a text value. */
  holds: ArrayLike<number>;
  /** The attribute in which a product has them. */
  valueOf(product: number): Promise<AttributeValue | undefined>;
}

/** What a query asks of a site's attributes. */
export interface AttributeSearch {
  /** Throws a `QueryError` for a malformed condition on an attribute that the site has. */
  condition(condition: Condition): Promise<ConditionAnswer>;
  /**
   * Finds whole words, side by side if there are several. They come as `searchWords` gives them.
   * The answer is `undefined` where no value has them.
   */
  textValues(words: string[]): Promise<TextValueAnswer | undefined>;
}
