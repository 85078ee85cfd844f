import { decodeText } from '../../system/files/text.js';
import type { Field, RawTags } from './raw-tags.js';

const needsDecoding = ({ legacy, value }: Field): boolean => legacy === true && /[\x80-\xff]/.test(value);

const decode = (text: string): string => decodeText(Buffer.from(text, 'latin1'));

function decodeTogether(fields: Field[]): void {
  const lines = [...new Set(fields.flatMap(({ value }) => value.split('\n')))];
  const together = decode(lines.join('\n')).split('\n');
  // A character that a short field has cut in half can swallow the end of its line.
  const decoded = together.length === lines.length ? together : lines.map(decode);
  const readings = new Map(lines.map((line, index) => [line, decoded[index]]));
  for (const field of fields) {
    field.value = field.value.replace(/[^\n]+/g, (line) => readings.get(line) ?? line);
    field.legacy = false;
  }
}

/**
 * Decodes, in place, the text that old taggers wrote in their own code page. The files of one album are guessed at
 * together: a title alone says too little, and two guesses would make two albums.
 */
export function decodeLegacyText(files: readonly RawTags[]): void {
  const albums = new Map<unknown, Field[]>();
  for (const file of files) {
    const album = file.fields.find(({ name }) => name === 'ALBUM')?.value ?? file;
    const fields = file.fields.filter(needsDecoding);
    if (fields.length > 0) albums.set(album, [...(albums.get(album) ?? []), ...fields]);
  }
  for (const fields of albums.values()) decodeTogether(fields);
}
