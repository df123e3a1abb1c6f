export type FileKeys = Record<'original' | 'preview' | 'thumbnail', string>;

export function fileKeys(roomId: string, fileId: string): FileKeys {
  const original = `rooms/${roomId}/${fileId}`;
  return { original, preview: `${original}.preview`, thumbnail: `${original}.thumbnail` };
}

/** A stored object never changes, so a preview that is made again goes beside the first. */
export function renewedKeys(original: string): FileKeys {
  return { original, preview: `${original}.preview-2`, thumbnail: `${original}.thumbnail-2` };
}
