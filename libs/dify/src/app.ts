import { z } from 'zod';
import { DifyError } from './dify-error.js';

/** A chatbot, a chatflow or an agent. */
export interface ChatApp {
  kind: 'chat';
  streamsOnly: boolean;
}

export interface WorkflowApp {
  kind: 'workflow';
  /** The input that takes the query. */
  variable: string;
  /** Of that input, in characters. */
  maxLength: number;
  /** The defaults of its other required inputs. */
  otherInputs: Record<string, unknown>;
}

export type DifyApp = ChatApp | WorkflowApp;

/** An input's default limit is a few dozen characters, which no shrinking of a prompt would meet. */
const MIN_INPUT_LENGTH = 2000;

/** Older releases name no mode. */
export const appInfoSchema = z.object({ name: z.string(), mode: z.string().catch('') });

const inputSchema = z.object({
  variable: z.string(),
  required: z.boolean().catch(false),
  default: z.unknown().optional(),
  max_length: z.coerce.number().positive().catch(Infinity),
});

/** Each field of the form is an object whose one key is its type. */
export const appInputsSchema = z
  .object({ user_input_form: z.array(z.record(z.string(), inputSchema)) })
  .transform(({ user_input_form }) =>
    user_input_form.flatMap((field) => Object.entries(field).map(([type, input]) => ({ type, ...input }))),
  );
type AppInput = z.infer<typeof appInputsSchema>[number];

export function chatApp(mode: string): ChatApp {
  if (mode === 'completion') {
    throw new DifyError('refused', 'The key belongs to a text generator, not a chat app or a workflow');
  }
  return { kind: 'chat', streamsOnly: mode.startsWith('agent') };
}

export function workflowApp(inputs: readonly AppInput[]): WorkflowApp {
  const texts = inputs.filter(({ type }) => type === 'paragraph' || type === 'text-input');
  const chosen =
    texts.find(({ variable }) => variable === 'query') ??
    texts.find(lacksValue) ??
    texts.find(({ type }) => type === 'paragraph') ??
    texts[0];
  if (!chosen) throw new DifyError('refused', 'The workflow has no text input to take the prompt');

  const others = inputs.filter((input) => input !== chosen && input.required);
  const unfilled = others.filter(lacksValue).map(({ variable }) => variable);
  if (unfilled.length > 0) {
    throw new DifyError(
      'refused',
      `The workflow requires ${unfilled.join(', ')} besides ${chosen.variable}: make them optional`,
    );
  }
  if (chosen.max_length < MIN_INPUT_LENGTH) {
    throw new DifyError(
      'refused',
      `The workflow's input ${chosen.variable} holds only ${chosen.max_length} characters: make it a paragraph with a higher limit`,
    );
  }
  return {
    kind: 'workflow',
    variable: chosen.variable,
    maxLength: chosen.max_length,
    otherInputs: Object.fromEntries(others.map((input) => [input.variable, input.default])),
  };
}

function lacksValue(input: AppInput): boolean {
  return input.required && (input.default ?? '') === '';
}
