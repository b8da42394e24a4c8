import type { Element } from '../../pds4/element.ts';
import type { MediaPreview } from '../model.ts';
import { standardOf } from '../standard.ts';

/** A codec is named where the standard names it, since some browsers open MP4 but lack H.264. */
const TYPES: [standard: RegExp, type: string][] = [
  [/^wave?$/i, 'audio/wav'],
  [/^(m4a|aac)\b/i, 'audio/mp4; codecs="mp4a.40.2"'],
  [/^mp3$/i, 'audio/mpeg'],
  [/^flac$/i, 'audio/flac'],
  [/^ogg$/i, 'audio/ogg'],
  [/^mp4.h\.?264/i, 'video/mp4; codecs="avc1.42E01E"'],
  [/^(mp4|mpeg-?4|m4v)\b/i, 'video/mp4'],
  [/^webm$/i, 'video/webm'],
];

/** The player for an encoded object or a document's file, if it is sound or video. */
export function mediaType(element: Element, fileName: string): MediaPreview | undefined {
  const standard = standardOf(element, fileName);
  const type = standard && TYPES.find(([pattern]) => pattern.test(standard))?.[1];
  if (!type) return undefined;
  return { kind: 'media', medium: type.startsWith('audio') ? 'audio' : 'video', type };
}
