import { AgentCard } from '@a2a-js/sdk';
import { RELEASE } from '#libs/release';

export const SKILL = { find: 'find_incidents', report: 'write_report' } as const;

export function agentCard(origin: string): AgentCard {
  return AgentCard.fromJSON({
    name: 'Task Reporter',
    description:
      "Finds a plant's past production incidents and how they were fixed, and writes an incident's report.",
    version: RELEASE.version,
    supportedInterfaces: ['1.0', '0.3.0'].map((protocolVersion) => ({
      url: `${origin}/a2a`,
      protocolBinding: 'JSONRPC',
      protocolVersion,
    })),
    capabilities: { streaming: true, pushNotifications: false },
    securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: 'bearer', description: 'An API key' } } },
    securityRequirements: [{ schemes: { bearer: { list: [] } } }],
    defaultInputModes: ['text/plain', 'application/json'],
    defaultOutputModes: ['text/plain', 'text/markdown', 'application/json'],
    skills: [
      {
        id: SKILL.find,
        name: 'Find past incidents',
        description:
          'Give a question, symptom, machine, LOT or error code. Answers at once with the closest incidents and how each was resolved.',
        tags: ['incidents', 'search', 'manufacturing'],
        examples: ['WB-07 第一銲點不黏，上次怎麼解決的？', 'How did we fix error E-204 last time?'],
      },
      {
        id: SKILL.report,
        name: "Write an incident's report",
        description:
          'Give an incident number or room id, and ask for a report or an 8D. The task ends with the Markdown and a link to the Word file. Needs a write key.',
        tags: ['reports', '8d', 'word'],
        examples: ['請產生 INC-20260105-001 的報告', 'Write an 8D for INC-20260105-001 in English'],
      },
    ],
  });
}
