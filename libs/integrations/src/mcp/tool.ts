import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { assertKeyWrites } from '#libs/access';
import { line } from '#libs/contracts';
import { type Asker, refusalInWords } from '../asker.js';

/** The characters of text that one result may hold, so that it leaves a small model room to think. */
export const RESULT_LENGTH = 16_000;

export const roomName = line(100).describe("The room's id, or its incident number such as INC-20260105-001");

interface Tool<Input extends z.ZodObject> {
  description: string;
  input: Input;
  writes?: true;
  run: (input: z.output<Input>) => Promise<Record<string, unknown>>;
}

export type AddTool = <Input extends z.ZodObject>(name: string, tool: Tool<Input>) => void;

/** A refusal is the tool's result, so that the model can read it and do better. */
export function toolAdder(server: McpServer, asker: Asker): AddTool {
  return (name, { description, input, writes, run }) => {
    const annotations = { readOnlyHint: !writes, destructiveHint: false, openWorldHint: false };
    const inputSchema: z.ZodObject = input;
    server.registerTool(
      name,
      { description, inputSchema, annotations },
      async (given): Promise<CallToolResult> => {
        try {
          if (writes) assertKeyWrites(asker.actor);
          const result = await run(given as z.output<typeof input>);
          return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
        } catch (error) {
          return { content: [{ type: 'text', text: refusalInWords(asker, error) }], isError: true };
        }
      },
    );
  };
}

export function limit(usual: number, most: number): z.ZodDefault<z.ZodInt> {
  return z.int().min(1).max(most).default(usual);
}

/** As many of the first items as fit in `length`, and at least one. */
export function fitting<Item>(items: Item[], length = RESULT_LENGTH): Item[] {
  let used = 0;
  return items.filter((item, index) => (used += JSON.stringify(item).length) <= length || index === 0);
}
