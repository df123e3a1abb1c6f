export type FileKeys = Record<'original' | 'preview' | 'thumbnail', string>;

export function fileKeys(roomId: string, fileId: string): FileKeys {
  const original = `rooms/${roomId}/${fileId}`;
  return { original, preview: `${original}.preview`, thumbnail: `${original}.thumbnail` };
}
