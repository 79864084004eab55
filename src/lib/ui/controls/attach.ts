import { ensure, write } from '../../draft/edit.ts';
import { find, read } from '../../draft/place.ts';
import type { FieldPlace } from '../../draft/place.ts';
import { writePrimitive } from '../../draft/primitive.ts';
import { textAt } from '../../draft/content.ts';
import { isValue } from '../../model/draft.ts';

/** A document is read whole on a tablet, and a server may refuse a large one. */
export const FILE_LIMIT_MB = 10;

const OF_THE_FILE = ['data', 'contentType', 'size', 'hash', 'url'];

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Puts a file into an Attachment, or into base64 data and the content type beside it. */
export async function attach(place: FieldPlace, file: File): Promise<void> {
  const data = await base64Of(file);
  const isBare = place.field.type === 'base64Binary';
  const owner = isBare ? place.parent : place;
  if (!isBare) for (const key of OF_THE_FILE) delete ensure(place)[key];
  const set = (key: string, value: string): void => {
    const part = find(owner, key);
    if (part && !part.field.silent) writePrimitive(part, value);
  };
  set(isBare ? place.field.key : 'data', data);
  set('contentType', file.type || 'application/octet-stream');
  if (!textAt(find(owner, 'title'))) set('title', file.name);
}

/** Takes the file out, and returns a function that puts it back. */
export function detach(place: FieldPlace): () => void {
  const before = read(place);
  write(place, isValue(before) && place.index !== undefined ? {} : undefined);
  return () => write(place, before);
}
