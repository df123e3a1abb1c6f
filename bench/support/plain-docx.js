// The baseline of a photo report: docx alone, given the messages and the originals, which are already in memory.
// It has a process of its own, because Jest's sandbox would slow it down.
import { Document, ImageRun, Packer, Paragraph } from 'docx';

/** 15 cm wide, in pixels at 96 to the inch. */
const SIZE = { width: 567, height: 425 };

process.on('message', async ({ lines, photos }) => {
  const started = performance.now();
  const pictures = photos.map((data) => new ImageRun({ type: 'jpg', data, transformation: SIZE }));
  const children = [
    ...lines.map((line) => new Paragraph(line)),
    ...pictures.map((picture) => new Paragraph({ children: [picture] })),
  ];
  const { length } = await Packer.toBuffer(new Document({ sections: [{ children }] }));
  process.send({ ms: performance.now() - started, bytes: length });
});
