import { StandardSchemaValidationPipe } from '@nestjs/common';
import type { z } from 'zod';
import { ApiError, type ErrorBody, type Language, type Localised } from '#libs/contracts';
import { describeIssue } from './issue-wording.js';

export interface FieldFault {
  field: string;
  problem: Localised;
}

/** A body of a megabyte can hold thousands of faults. */
const FAULTS_SHOWN = 10;

/** Bad input, field by field. */
export class InvalidInput extends ApiError {
  private readonly faults: FieldFault[];

  constructor(...faults: FieldFault[]) {
    super('validation_failed');
    this.faults = faults;
  }

  static fromIssues(issues: readonly z.core.$ZodIssue[]): InvalidInput {
    return new InvalidInput(...issues.slice(0, FAULTS_SHOWN).flatMap(faultsOf).slice(0, FAULTS_SHOWN));
  }

  override toBody(language: Language): ErrorBody {
    const { code, message } = super.toBody(language);
    const details = this.faults.map(({ field, problem }) => ({ field, message: problem[language] }));
    const [colon, semicolon] = language === 'en' ? [': ', '; '] : ['：', '；'];
    const list = details.map((detail) => `${detail.field} ${detail.message}`).join(semicolon);
    return { code, message: `${message}${colon}${list}`, details };
  }
}

function faultsOf(issue: z.core.$ZodIssue): FieldFault[] {
  const paths =
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
  return paths.map((path) => ({ field: path.join('.') || 'body', problem: describeIssue(issue) }));
}

export const validationPipe = new StandardSchemaValidationPipe({
  // Every schema of ours is zod's.
  exceptionFactory: (issues) => InvalidInput.fromIssues(issues as z.core.$ZodIssue[]),
});

/** For input that does not pass through the pipe. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (!result.success) throw InvalidInput.fromIssues(result.error.issues);
  return result.data;
}
