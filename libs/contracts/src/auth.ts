import { z } from 'zod';
import { text, timestamp } from './fields.js';
import { passwordSchema, userSchema } from './users.js';

export const loginSchema = z.object({
  username: text(254).trim().toLowerCase().min(1),
  password: text(256).min(1),
});
export type Login = z.output<typeof loginSchema>;

export const changePasswordSchema = z.object({
  current_password: text(256).min(1),
  new_password: passwordSchema,
});
export type ChangePassword = z.output<typeof changePasswordSchema>;

export const sessionSchema = z
  .object({ token: z.string(), expires_at: timestamp, user: userSchema })
  .meta({ id: 'Session' });
export type Session = z.infer<typeof sessionSchema>;

export const signedInSchema = z.object({ user: userSchema.nullable() });
export type SignedIn = z.infer<typeof signedInSchema>;

export const signInMethodsSchema = z.object({
  directory: z.boolean().describe('Whether company accounts can sign in. Local ones always can'),
});
export type SignInMethods = z.infer<typeof signInMethodsSchema>;
