import fc from 'fast-check';
import type { ExportedMessage } from '#libs/chat-export';
import { type Photo, placePhotos } from './place-photos.js';

const instant = (time: string) => new Date(`2025-03-04T${time}Z`);
const sent = (time: string, sender = 'Ann', more: Partial<ExportedMessage> = {}): ExportedMessage => ({
  line: 1,
  at: instant(time).toISOString(),
  sender,
  text: '[Photo]',
  kind: 'placeholder',
  placeholder: 'photo',
  ...more,
});
const taken = (time: string, filename = `${time}.jpg`): Photo => ({ filename, takenAt: +instant(time) });

/** For each photo, the index of its message, or -1. */
function placed(photos: Photo[], messages: ExportedMessage[]) {
  const places = placePhotos(photos, messages);
  return photos.map((photo) => messages.indexOf(places.get(photo)?.message as ExportedMessage));
}

describe('a photo whose name a message gives', () => {
  it('goes there, whatever its case, its composition or the time it was taken', () => {
    const messages = [sent('08:00'), sent('09:00', 'Bob', { filename: 'Café.JPG' })];

    expect(placed([taken('07:59', 'cafe\u0301.jpg')], messages)).toEqual([1]);
  });

  it('goes nowhere when two messages give it, or two photos have it', () => {
    const named = (time: string) => sent(time, 'Ann', { filename: 'a.jpg' });

    expect(placed([taken('07:59', 'a.jpg')], [sent('08:00'), named('09:00'), named('10:00')])).toEqual([-1]);
    expect(placed([{ filename: 'a.jpg' }, { filename: 'A.jpg' }], [named('09:00')])).toEqual([-1, -1]);
  });
});

describe('a photo with only its capture time', () => {
  it.each([
    ['five minutes before', [taken('07:55:00')], [sent('08:00')], [0]],
    ['any earlier', [taken('07:54:59')], [sent('08:00')], [-1]],
    ['within the minute of its message', [taken('08:00:59')], [sent('08:00')], [0]],
    ['after that minute', [taken('08:01:00')], [sent('08:00')], [-1]],
    ['before two people sent one each', [taken('07:59')], [sent('08:00'), sent('08:00', 'Bob')], [-1]],
    ['before one person sent one twice', [taken('07:59')], [sent('08:00'), sent('08:02')], [-1]],
    ['with another, when one was sent', [taken('07:58'), taken('07:59')], [sent('08:00')], [-1, -1]],
    [
      'with another, both sent together',
      [taken('07:59'), taken('07:58')],
      [sent('08:00'), sent('08:00')],
      [1, 0],
    ],
    ['before a sticker', [taken('07:59')], [sent('08:00', 'Ann', { placeholder: 'sticker' })], [-1]],
    ['before a photo of another name', [taken('07:59')], [sent('08:00', 'Ann', { filename: 'b.jpg' })], [-1]],
    ['at no known time', [{ filename: 'a.jpg' }], [sent('08:00')], [-1]],
  ])('taken %s', (_when, photos, messages, expected) => {
    expect(placed(photos, messages)).toEqual(expected);
  });

  it('never gets a wrong sender or minute, nor shares a message, if each was sent within five minutes', () => {
    const sending = fc.record({
      second: fc.nat(3600),
      delay: fc.nat(300),
      sender: fc.constantFrom('Ann', 'Bob'),
      inFolder: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(sending, { maxLength: 12 }), (sendings) => {
        const truth = sendings.map(({ second, delay, sender, inFolder }, index) => ({
          inFolder,
          photo: { filename: `${index}.jpg`, takenAt: second * 1000 },
          message: sent('00:00', sender, {
            at: new Date(Math.floor((second + delay) / 60) * 60_000).toISOString(),
          }),
        }));
        const places = placePhotos(
          truth.filter(({ inFolder }) => inFolder).map(({ photo }) => photo),
          truth.map(({ message }) => message),
        );

        const told = truth.filter(({ photo }) => places.has(photo));
        expect(told.map(({ photo }) => places.get(photo)!.message)).toEqual(
          told.map(({ message }) => message),
        );
        expect(new Set([...places.values()].map(({ message }) => message)).size).toBe(places.size);
      }),
    );
  });
});
