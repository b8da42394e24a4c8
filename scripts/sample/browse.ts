import sharp from 'sharp';
import type { Archive, Product } from './archive.ts';
import { CAMERA, contextArea, INVENTED, reference } from './mission.ts';
import { bytes } from './xml.ts';

type Format = 'PNG' | 'TIFF';

/** `pixels` holds one byte for each channel of each pixel. */
export function picture(
  pixels: Buffer,
  width: number,
  channels: 1 | 3,
  format: Format,
): Promise<Buffer> {
  const height = pixels.length / width / channels;
  const image = sharp(pixels, { raw: { width, height, channels } });
  if (channels === 1) image.toColourspace('b-w');
  return (
    format === 'TIFF' ? image.tiff({ compression: 'deflate' }) : image.png({ compressionLevel: 9 })
  ).toBuffer();
}

interface QuickLook {
  id: string;
  title: string;
  /** The product that it shows. */
  data: Product;
  content: Buffer;
  format: Format;
}

export function browse(archive: Archive, { id, title, data, content, format }: QuickLook): Product {
  const name = `${id}.${format === 'TIFF' ? 'tif' : 'png'}`;
  return archive.product({
    kind: 'Browse',
    collection: 'browse',
    id,
    title: `Quick look: ${title}`,
    release: data.release,
    body: {
      Context_Area: contextArea('browse', { times: data.times, instruments: [CAMERA] }),
      Reference_List: { Internal_Reference: reference(data.lid, 'browse_to_data') },
      File_Area_Browse: {
        File: archive.file('browse', name, content),
        Encoded_Image: {
          offset: bytes(0),
          encoding_standard_id: format,
          description: `Scaled for viewing, not for measurement. ${INVENTED}`,
        },
      },
    },
  });
}
