import type { Message } from '@a2a-js/sdk';
import { z } from 'zod';
import { type GenerateReport, generateReportSchema, line, text } from '#libs/contracts';
import { parseInput } from '#libs/http';
import { TEMPLATES } from '#libs/outline';
import { SKILL } from './agent-card.js';

export type SkillRequest =
  | { skill: typeof SKILL.find; query: string; limit: number }
  | { skill: typeof SKILL.report; room_id: string; options: GenerateReport };

const ROOM = /INC-\d{8}-\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
const REPORT = /[報报]告|\breports?\b/i;
const ENGLISH = /英文|\benglish\b/i;

const skillSchema = z.object({ skill: z.enum(SKILL) });
const findSchema = z.object({ query: text(100_000).trim().min(1), limit: z.int().min(1).max(20).default(5) });
const roomSchema = z.object({ room_id: line(100) });

/** A data part says exactly what is wanted. What it leaves out is read from the text, by rule and not by a model. */
export function readRequest({ parts }: Message): SkillRequest {
  const words = parts.flatMap(({ content }) => (content?.$case === 'text' ? content.value : [])).join('\n');
  const data = parts.flatMap(({ content }) => (content?.$case === 'data' ? [content.value as object] : []));
  const stated = data.reduce((all, one) => ({ ...all, ...one }), {});
  const given = { ...readWords(words), ...('room_id' in stated && { skill: SKILL.report }), ...stated };

  const { skill } = parseInput(skillSchema, given);
  return skill === SKILL.find
    ? { skill, ...parseInput(findSchema, given) }
    : { skill, ...parseInput(roomSchema, given), options: parseInput(generateReportSchema, given) };
}

/** It is a report only where a room is named and a report is spoken of. */
function readWords(words: string): object {
  const plain = words.normalize('NFKC');
  const room_id = ROOM.exec(plain)?.[0];
  const rest = plain.replace(ROOM, ' ');
  const tokens = rest.toLowerCase().split(/[^a-z\d]+/);
  const template = TEMPLATES.find(({ name }) => tokens.includes(name))?.name;
  return {
    skill: room_id && (template ?? REPORT.test(rest)) ? SKILL.report : SKILL.find,
    query: words,
    room_id,
    template,
    language: ENGLISH.test(rest) ? 'en' : undefined,
  };
}
