import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { reportContentSchema } from '#libs/contracts';
import { templateNamed } from '#libs/outline';
import { CORRECTION_SHAPE } from './correct/correction-prompt.js';
import { DIGEST_SHAPE } from './digest/digest-prompt.js';
import { DATA_CLOSES, DATA_OPENS } from './prompt/data-text.js';
import { reportShape } from './prompt/report-format.js';

const REPORT_SHAPE = reportShape(templateNamed('standard'));

/** Of a node in Dify's editor, in pixels. */
const NODE_WIDTH = 244;

const dsl = parse(readFileSync('dify/task-reporter.yml', 'utf8'));
const { nodes, edges } = dsl.workflow.graph;
const [start, llm, answer] = nodes;
const [system, user] = llm.data.prompt_template;

describe('the chatflow that we ship', () => {
  it('is one that Dify reads as a chatflow, and that needs no plugin, provider or input', () => {
    expect(dsl).toMatchObject({
      kind: 'app',
      version: expect.stringMatching(/^\d+\.\d+\.\d+$/),
      app: { mode: 'advanced-chat' },
      dependencies: [],
    });
    expect(llm.data.model).toMatchObject({ provider: '', name: '', mode: 'chat' });
    expect(start.data.variables).toEqual([]);
  });

  it('leads from start through the model to the answer, left to right', () => {
    expect(nodes.map(({ data }) => data.type)).toEqual(['start', 'llm', 'answer']);
    expect(edges).toMatchObject(
      [
        [start, llm],
        [llm, answer],
      ].map(([from, to]) => ({
        source: from.id,
        target: to.id,
        data: { sourceType: from.data.type, targetType: to.data.type },
      })),
    );
    expect(llm.position.x - start.position.x).toBeGreaterThan(NODE_WIDTH);
    expect(answer.position.x - llm.position.x).toBeGreaterThan(NODE_WIDTH);
  });

  it("passes the query and the model's text on untouched", () => {
    // With memory, Dify may read the query itself as a template.
    expect(llm.data).not.toHaveProperty('memory');
    expect(user).toMatchObject({ role: 'user', text: '{{#sys.query#}}' });
    expect(system.text).not.toContain('{{');
    expect(answer.data.answer).toBe(`{{#${llm.id}.text#}}`);
  });

  it.each([REPORT_SHAPE, DIGEST_SHAPE, CORRECTION_SHAPE, DATA_OPENS, DATA_CLOSES])(
    'says what the prompts say (%#)',
    (part) => {
      expect(system.text).toContain(part);
    },
  );

  it('shows the report with exactly the fields of its schema', () => {
    const shown = JSON.parse(REPORT_SHAPE.replace('active|resolved|archived', 'active'));

    expect(reportContentSchema.parse(shown)).toEqual(shown);
  });
});
