import { z } from 'zod';
import { LIMITS, line, text, timestamp, userIdSchema } from './fields.js';
import { pageQuerySchema } from './paging.js';

export const passwordSchema = text(256).min(LIMITS.minPasswordLength);

/** Who checks an account's password. */
export const accountSourceSchema = z.enum(['local', 'directory']);
export type AccountSource = z.infer<typeof accountSourceSchema>;

export const userSchema = z
  .object({
    user_id: z.string(),
    display_name: z.string(),
    office_location: z.string().nullable(),
    job_title: z.string().nullable(),
    source: accountSourceSchema,
    is_admin: z.boolean(),
    disabled: z.boolean(),
    last_login_at: timestamp.nullable(),
    created_at: timestamp,
  })
  .meta({ id: 'User' });
export type User = z.infer<typeof userSchema>;

export const userQuerySchema = pageQuerySchema.extend({
  q: text(200).trim().optional(),
  include_disabled: z.stringbool().optional().describe('Administrators only'),
});
export type UserQuery = z.output<typeof userQuerySchema>;

export const createUserSchema = z.object({
  user_id: userIdSchema,
  display_name: line(100),
  password: passwordSchema,
  is_admin: z.boolean().optional(),
  office_location: line(100).nullish(),
  job_title: line(100).nullish(),
});
export type CreateUser = z.output<typeof createUserSchema>;

export const updateUserSchema = createUserSchema
  .omit({ user_id: true })
  .extend({
    disabled: z.boolean(),
    source: accountSourceSchema.describe('Moves the account. `local` needs a `password` with it'),
  })
  .partial()
  .strict();
export type UpdateUser = z.output<typeof updateUserSchema>;
