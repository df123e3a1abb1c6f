import { z } from 'zod';
import { text } from './fields.js';

// Dify's External Knowledge API. The names are Dify's.

export const comparisonOperatorSchema = z.enum([
  'contains',
  'not contains',
  'start with',
  'end with',
  'is',
  'is not',
  'in',
  'not in',
  'empty',
  'not empty',
  '=',
  '≠',
  '>',
  '<',
  '≥',
  '≤',
  'before',
  'after',
]);
export type ComparisonOperator = z.infer<typeof comparisonOperatorSchema>;

const scalar = z.union([z.string().max(1000), z.number()]);

const metadataConditionSchema = z.object({
  logical_operator: z.enum(['and', 'or']).nullish(),
  conditions: z
    .array(
      z.object({
        name: z.union([z.string(), z.array(z.string()).max(20)]).describe('Of a list, any one may match'),
        comparison_operator: comparisonOperatorSchema,
        value: z.union([scalar, z.array(scalar).max(100)]).nullish(),
      }),
    )
    .max(50)
    .nullish(),
});
export type MetadataCondition = z.infer<typeof metadataConditionSchema>;

/** Everything may be left out, as Dify does when it only tries the address. */
export const retrievalSchema = z
  .object({
    knowledge_id: text(100).trim().default('').describe("`incidents`, or a room's id or incident number"),
    query: text(100_000).trim().default(''),
    retrieval_setting: z
      .object({ top_k: z.int().min(0).nullish(), score_threshold: z.number().min(0).max(1).nullish() })
      .nullish(),
    metadata_condition: metadataConditionSchema.nullish(),
  })
  .meta({
    example: {
      knowledge_id: 'incidents',
      query: '迴焊爐溫度過高怎麼處理？',
      retrieval_setting: { top_k: 4, score_threshold: 0.3 },
    },
  })
  .prefault({});
export type Retrieval = z.output<typeof retrievalSchema>;

const knowledgeRecordSchema = z.object({
  title: z.string(),
  content: z.string(),
  score: z.number().min(0).max(1),
  metadata: z.record(z.string(), z.union([z.string(), z.number(), z.array(z.string())])),
});
export type KnowledgeRecord = z.infer<typeof knowledgeRecordSchema>;

export const knowledgeRecordsSchema = z.object({ records: z.array(knowledgeRecordSchema) });
export type KnowledgeRecords = z.infer<typeof knowledgeRecordsSchema>;
