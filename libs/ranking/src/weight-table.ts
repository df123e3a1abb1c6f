// What each clue in evidence.ts adds to the log-odds that a statement tells a key fact, and that it explains the
// trouble. They are fitted: when the clues or the labelled incidents change, weight-table.spec.ts prints the new rows.

type Rows = Record<string, [fact: number, explanation: number]>;

const IN_THE_ROOM = {
  base: [-6.05, -11.82],
  length: [0.51, 0.31],
  lengthForTheRoom: [0.63, 1.32],
  newLot: [1.06, 0.2],
  doubted: [-0.97, -0.17],
  measuredAgain: [0.33, -0.46],
} satisfies Rows;

const CONTENT = {
  words: [0.72, 1.01],
  wordsTakenUp: [-0.23, 0.48],
  wordsOfTheWork: [0.27, -0.26],
  figure: [0.2, -0.49],
  newFigures: [0.59, -0.59],
  shareOfFigures: [1.83, -0.14],
} satisfies Rows;

const PLACE = {
  opening: [-0.16, -0.73],
  middle: [-0.83, 1.33],
  closing: [0.88, -0.4],
  openingFigure: [0.36, -0.21],
  midwayReading: [-0.76, 0.32],
  beforeRestart: [0.51, -0.17],
  answers: [-0.12, -0.74],
  drawsQuestion: [0.41, 0.6],
  continues: [0.6, 0.85],
  goesOn: [0.45, 0.54],
  midBurst: [0.62, 0.33],
  cuesInBurst: [-0.29, 0.21],
  busySpeaker: [0.16, 0.85],
} satisfies Rows;

const WORDING = {
  banter: [-0.77, -0.02],
  firstPerson: [-0.72, -0.33],
  errand: [-0.43, -0.52],
  request: [-0.34, -0.12],
  unsure: [-1.61, -0.34],
  totality: [0.39, -0.4],
  clockTime: [1.25, 0.16],
  timedStep: [0.82, -0.1],
  laterDate: [0.26, -0.57],
  cues: [0.59, -0.05],
  fault: [-0.73, 0.32],
  damage: [-0.13, 1.43],
  explains: [-0.34, 0.81],
  causeUnknown: [0.4, -0.05],
  containment: [1.02, -0.23],
  done: [0.55, -0.06],
  normal: [-0.91, -0.01],
  disposition: [0.59, -0.08],
  prevention: [0.01, -0.3],
} satisfies Rows;

export const WEIGHT_TABLE = { ...IN_THE_ROOM, ...CONTENT, ...PLACE, ...WORDING };

export type Clue = keyof typeof WEIGHT_TABLE;
export type ContentClue = keyof typeof CONTENT;
export type PlaceClue = keyof typeof PLACE;
export type WordingClue = keyof typeof WORDING;
