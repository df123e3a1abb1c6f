import { ExtractiveWriter } from '#libs/writing';
import { type Incident, tells } from '#test/support/incidents/incident.js';
import { INCIDENTS } from '#test/support/incidents/index.js';

const reportOn = async ({ snapshot }: Incident) =>
  (await new ExtractiveWriter().write(snapshot, { language: 'zh-TW' })).content;

const writtenIn = ({ snapshot }: Incident) =>
  snapshot.messages.filter(({ message_type }) => message_type !== 'system');

const LONG = Object.values(INCIDENTS).filter((incident) => writtenIn(incident).length >= 48);
const SHORT = Object.values(INCIDENTS).filter((incident) => !LONG.includes(incident));

async function measure(incidents: Incident[]) {
  const totals = { facts: 0, factsTold: 0, messages: 0, messagesQuoted: 0, causes: 0, causesInSummary: 0 };
  for (const incident of incidents) {
    const { summary, timeline, resolution_process, final_resolution } = await reportOn(incident);
    const sections = [summary, resolution_process, final_resolution];
    const text = [
      ...sections.map(({ content }) => content),
      ...timeline.events.map((event) => event.description),
    ].join('\n');
    const cited = new Set([...sections, ...timeline.events].flatMap(({ sources }) => sources));
    const written = writtenIn(incident);

    totals.facts += incident.keyFacts.length;
    totals.factsTold += incident.keyFacts.filter((fact) => tells(text, fact)).length;
    totals.messages += written.length;
    totals.messagesQuoted += written.filter(({ seq }) => cited.has(seq)).length;
    totals.causes += Number(incident.cause !== null);
    totals.causesInSummary += Number(incident.cause !== null && tells(summary.content, incident.cause));
  }
  return totals;
}

// docs/evaluation.md gives these figures. When they move, change them there too.
describe('on labelled incidents', () => {
  it('scores as documented in rooms of 48 messages or more', async () => {
    expect({ rooms: LONG.length, ...(await measure(LONG)) }).toEqual({
      rooms: 44,
      facts: 535,
      factsTold: 478,
      messages: 2806,
      messagesQuoted: 686,
      causes: 39,
      causesInSummary: 34,
    });
  });

  it('scores as documented in shorter rooms', async () => {
    expect({ rooms: SHORT.length, ...(await measure(SHORT)) }).toEqual({
      rooms: 22,
      facts: 193,
      factsTold: 189,
      messages: 631,
      messagesQuoted: 244,
      causes: 18,
      causesInSummary: 17,
    });
  });

  it.each(Object.entries(INCIDENTS))(
    'no false lead is given as the explanation of %s',
    async (_, incident) => {
      const { summary, resolution_process } = await reportOn(incident);
      const explanations = resolution_process.content
        .split('\n')
        .filter((line) => /^【(?:異常原因|調查發現)】/.test(line));
      const text = [summary.content, ...explanations].join('\n');

      expect(incident.falseLeads.filter((lead) => text.includes(lead))).toEqual([]);
    },
  );
});
