import { z } from 'zod';

const text = z.string().trim().min(1, 'must not be empty');
const file = (what: string): z.ZodString => text.describe(`${what}, as a path from this file.`);
const webAddress = text.regex(/^https?:\/\/\S+$/i, 'must start with http:// or https://');
const byLid = (what: string): z.ZodRecord<z.ZodString, z.ZodString> =>
  z.record(z.string(), file(what));

export const settingsSchema = z
  .strictObject({
    $schema: z.string(),
    title: text.describe('The name of the site.'),
    logo: file('An SVG, PNG, JPEG, GIF or WebP image for the header').regex(
      /\.(svg|png|jpe?g|gif|webp)$/i,
      'must be an SVG, PNG, JPEG, GIF or WebP file',
    ),
    accent: text
      .regex(/^#([\da-fA-F]{3}){1,2}$/, 'must be a colour such as #1d5fa8')
      .describe('The colour of links and buttons. It is adjusted where contrast needs it.'),
    css: file('A style sheet that follows the built-in one'),
    publisher: text.describe('Who publishes the archive: in the footer, citations and metadata.'),
    contact: text.describe('An e-mail address, a web address or plain text for the footer.'),
    footer: text.describe('Plain text at the foot of every page.'),
    links: z
      .array(
        z.strictObject({
          text,
          url: text.regex(
            /^(https?:\/\/\S+|mailto:\S+|\w[\w./-]*([?#]\S*)?)$/i,
            'must be an http, https or mailto address, or a path in the site',
          ),
        }),
      )
      .describe('Links in the header.'),
    exclude: z.array(text).describe('Patterns of paths, from the archive directory, to leave out.'),
    outsideLinks: z
      .array(z.strictObject({ prefix: text, url: webAddress }))
      .describe(
        'Addresses for identifiers outside the archive. {lid}, {vid} and {id} are filled in.',
      ),
    pages: z
      .array(
        z.strictObject({
          file: file('A Markdown file'),
          title: text.optional(),
          slug: text.regex(/^[a-z0-9][a-z0-9-]*$/, 'may hold only a-z, 0-9 and "-"').optional(),
        }),
      )
      .describe('Extra pages, linked from the header.'),
    introductions: byLid('A Markdown file').describe('Introductions, by bundle or collection LID.'),
    publications: byLid('A JATS file').describe(
      'Lists of publications, by bundle or collection LID.',
    ),
    indexFields: z
      .array(text)
      .describe('Label fields for the CSV indexes: name, prefix:name or Parent/name.'),
    out: file('As --out'),
    baseUrl: webAddress.describe('As --base-url.'),
    dataUrl: webAddress.describe('As --data-url.'),
    copyData: z.boolean().describe('As --copy-data.'),
    previews: z.boolean().describe('false is as --no-previews.'),
    pack: z.boolean().describe('As --pack.'),
    followSymlinks: z.boolean().describe('As --follow-symlinks.'),
    dictionaries: z.array(file('A directory')).describe('As --dictionary.'),
  })
  .partial();

export type Settings = z.infer<typeof settingsSchema>;

export function settingsJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(settingsSchema), title: 'pds4-catalogue settings' };
}
