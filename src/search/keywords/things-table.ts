/**
 * Something with a name: a context product, a bundle, a collection, a document, a subject that
 * labels only mention, or all the look-alike products of one title. Every text here is words as
 * `searchWords` gives them, joined by spaces.
 */
export interface Thing {
  /** Each of its names, less the words that tell only its kind or its carrier. */
  names?: string[];
  /** Every word of its names. */
  words?: string;
  /** Its initials, and the abbreviations and long forms that the archive gives for its names. */
  aliases?: string;
  /** Such as "asteroid" or "imager", with the words that the archive uses for that kind. */
  kinds?: string;
  /** Its instrument, host, telescope, facility and mission, as places in `things`. */
  carriers?: number[];
  /** Its targets; for a target, the missions that went there. */
  distant?: number[];
  /** A context product also has the targets of its carriers. An observation has only its own. */
  inherits?: true;
  /** Only for a thing that others point to: how many do, its name for a reader, and its product. */
  uses?: number;
  label?: string;
  product?: number;
}

export interface ThingTable {
  things: Thing[];
  /** For each product. */
  thingOf: number[];
}
