import readExif from 'exif-reader';

export interface CaptureTime {
  /** On the camera's clock, as `YYYY-MM-DDTHH:mm:ss`. */
  clock: string;
  /** Such as `+08:00`, where the camera says. */
  offset?: string;
}

/** From EXIF. None when it is missing or damaged. */
export async function captureTimeOf(path: string): Promise<CaptureTime | undefined> {
  // Loaded here, so that a server, which leaves images to other processes, never loads it.
  const { default: sharp } = await import('sharp');
  try {
    const { exif } = await sharp(path).metadata();
    const { DateTimeOriginal: taken, OffsetTimeOriginal: offset } = (exif && readExif(exif).Photo) ?? {};
    // A camera whose clock was never set writes zeros, which are read as a day in 1899.
    if (!taken || taken.getTime() <= 0) return undefined;
    // exif-reader reads the clock as if it were UTC.
    return { clock: taken.toISOString().slice(0, 19), offset: offset?.match(/^[+-][01]\d:[0-5]\d$/)?.[0] };
  } catch {
    return undefined;
  }
}
