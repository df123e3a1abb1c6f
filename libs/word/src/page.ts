// Word measures the page in twips, twentieths of a point.
const TWIPS_PER_POINT = 20;
const POINTS_PER_CM = 72 / 2.54;

export function points(length: number): number {
  return Math.round(length * TWIPS_PER_POINT);
}

export function cm(length: number): number {
  return points(length * POINTS_PER_CM);
}

export function sum(lengths: number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}

export const A4 = { width: cm(21), height: cm(29.7) };

export const MARGINS = {
  top: cm(2.3),
  bottom: cm(2.1),
  left: cm(2.2),
  right: cm(2.2),
  header: cm(1.2),
  footer: cm(1.1),
};

export const TEXT_WIDTH = A4.width - MARGINS.left - MARGINS.right;
