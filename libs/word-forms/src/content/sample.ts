import sharp from 'sharp';
import type { ActionKind, Language, ReportContent } from '#libs/contracts';
import { outlineReport, passagesOf, type Template } from '#libs/outline';
import { type ReportDocument, Wording } from '#libs/report-document';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';

const PHOTO = { width: 640, height: 400 };
const LOTS = ['X0001-01', 'X0001-02'];
const ACTION_KINDS: ActionKind[] = ['containment', 'corrective', 'preventive'];

const at = (time: string): string => `2025-01-06T${time}:00+08:00`;

/** A list of forms reads the sample once for each of them. */
const samples = new Map<string, ReportDocument>();

/** A fictional draft that has every fact and every section, to try a form with. */
export function sampleDocument(template: Template, language: Language): ReportDocument {
  const key = `${template.name} ${language}`;
  const sample = samples.get(key) ?? outlineSample(template, language);
  samples.set(key, sample);
  return sample;
}

function outlineSample(template: Template, language: Language): ReportDocument {
  const words = new Wording(language);
  const snapshot = sampleRoom(words);
  return outlineReport(snapshot, {
    content: sampleContent(snapshot, template, words),
    writer: 'extractive',
    language,
    checks: [],
    omittedPins: [],
    coverage: null,
    template: template.name,
    edition: {
      version: 1,
      revision: 1,
      photos: null,
      confirmations: [],
      prepared: { name: snapshot.requested_by, at: snapshot.taken_at },
      approved: null,
    },
  });
}

export function samplePhoto(): Promise<Buffer> {
  return sharp({ create: { ...PHOTO, channels: 3, background: '#b4bec9' } })
    .png()
    .toBuffer();
}

function sampleRoom(words: Wording): Snapshot {
  const name = words.say('王小明', 'Alex Wang');
  const caption = words.say('異常部位的照片', 'A photo of the fault');
  const said: [time: string, content: string][] = [
    ['09:00', words.say('烤箱溫度偏高，先停機', 'The oven is running hot, so I have stopped it')],
    ['09:20', caption],
    ['10:30', words.say('已更換感溫線，溫度恢復正常', 'Thermocouple replaced; the temperature is normal')],
  ];
  return {
    time_zone: 'Asia/Taipei',
    taken_at: at('11:00'),
    requested_by: name,
    room: {
      room_id: 'sample',
      incident_no: 'INC-20250106-001',
      title: words.say('烤箱溫度異常（虛構範例）', 'Oven overheating (a fictional sample)'),
      incident_type: 'equipment_failure',
      severity: 'high',
      status: 'resolved',
      location: words.say('一廠 2F', 'Plant 1, 2F'),
      equipment: 'OV-01',
      description: words.say('用來試印表單的虛構事件。', 'A fictional incident, for trying a form.'),
      lots: LOTS,
      resolution_notes: null,
      created_by: 'sample',
      created_by_name: name,
      created_at: at('09:00'),
      resolved_at: at('10:45'),
    },
    members: [{ user_id: 'sample', display_name: name, job_title: null, role: 'owner' }],
    messages: said.map(([time, content], index): SnapshotMessage => ({
      seq: index + 1,
      sender_id: 'sample',
      sender_name: name,
      message_type: 'text',
      content,
      event: null,
      file_id: null,
      reply_to_seq: null,
      pinned: false,
      created_at: at(time),
    })),
    files: [
      {
        file_id: 'photo',
        seq: 2,
        filename: 'photo.png',
        file_type: 'image',
        size: 4096,
        uploader_display_name: name,
        uploaded_at: at('09:20'),
        caption,
        context_before: null,
        context_after: null,
        preview: { key: 'photo', format: 'png', ...PHOTO },
      },
    ],
    actions: ACTION_KINDS.map((kind, index) => ({
      number: index + 1,
      kind,
      description: words.say('行動項目的內容', 'What is to be done'),
      owner_name: name,
      due_date: '2025-01-13',
      status: 'open',
      completed_at: null,
      source_seq: null,
    })),
    dispositions: LOTS.map((lot) => ({
      lot,
      quantity: 500,
      unit: 'pcs',
      decision: 'hold',
      reason: words.say('等待複測', 'Awaiting retest'),
      decided_by_name: name,
      decided_at: at('09:30'),
    })),
  };
}

function sampleContent(
  { messages, requested_by }: Snapshot,
  template: Template,
  words: Wording,
): ReportContent {
  const quoting = (...sources: number[]): ReportContent['summary'] => ({
    content: sources.map((seq) => messages[seq - 1]?.content).join('\n'),
    sources,
  });
  return {
    summary: quoting(1, 3),
    timeline: {
      events: messages.map(({ seq, content, created_at }) => ({
        time: created_at.slice(11, 16),
        description: content,
        sources: [seq],
      })),
    },
    participants: { members: [{ name: requested_by, role: words.say('設備工程師', 'Equipment engineer') }] },
    resolution_process: quoting(1, 3),
    current_status: { status: 'resolved', description: '' },
    final_resolution: { has_resolution: true, ...quoting(3) },
    passages: Object.fromEntries(
      passagesOf(template).map(({ key, asks }) => [key, { content: words.label(asks), sources: [] }]),
    ),
  };
}
