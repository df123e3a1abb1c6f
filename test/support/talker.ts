import { randomBytes, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from './client.js';
import { eventually } from './eventually.js';
import { TestSocket } from './socket.js';

interface Room {
  room_id: string;
  path: string;
}

interface Sent {
  text: string;
  bytes?: Buffer;
  /** What the server answered with: a message, or a file. Both have `message_id`. */
  answer?: any;
}

const PAUSE_MS = 40;

/**
 * Someone who keeps sending and listening through whatever happens, as docs/api.md tells a client to: each send is
 * repeated under its `client_id` until it is answered, and a lost connection is made again, to the next server.
 */
export class Talker {
  readonly sent: Sent[] = [];
  /** Answers that no fault excuses, such as a 500 or a sign-out. */
  readonly surprises: unknown[] = [];
  private readonly copies = new Map<number, any>();
  private caughtUpTo = 0;
  private socket: TestSocket | undefined;
  private serverIndex = 0;
  private behind = true;
  private talking = true;
  private listening = true;
  private readonly talk: Promise<void>;
  private readonly listen: Promise<void>;

  constructor(
    private readonly person: Client,
    private readonly room: Room,
    private readonly servers: { url: string }[],
    private readonly ways: ('http' | 'socket' | 'upload')[] = ['http', 'socket', 'upload'],
  ) {
    this.listen = this.keepListening();
    this.talk = this.keepTalking();
  }

  get server() {
    return this.servers[this.serverIndex % this.servers.length]!;
  }

  /** As it was told them: it asks only when it has connected, seen a gap, or been told to. */
  get messages() {
    return [...this.copies.values()].sort((a, b) => a.seq - b.seq);
  }

  /** Waits for a send of every kind that began after this call. */
  async getsThrough() {
    const target = this.sent.length + this.ways.length;
    await eventually('sends to be acknowledged', () => {
      if (this.surprises.length > 0) throw new Error(JSON.stringify(this.surprises));
      return this.sent[target - 1]?.answer;
    });
  }

  /** Once the send that is under way has been answered. */
  async fallSilent() {
    this.talking = false;
    await this.talk;
  }

  async leave() {
    this.talking = this.listening = false;
    this.socket?.io.close();
    await Promise.all([this.talk, this.listen]);
    this.socket?.io.close();
  }

  private async keepTalking() {
    while (this.talking) {
      const way = this.ways[this.sent.length % this.ways.length]!;
      const sent: Sent = { text: randomUUID(), bytes: way === 'upload' ? randomBytes(200_000) : undefined };
      this.sent.push(sent);
      while (!sent.answer && this.listening) {
        // A rejection is a lost connection.
        sent.answer = await this.send(way, sent).catch(() => undefined);
        await sleep(PAUSE_MS);
      }
    }
  }

  private async send(way: string, { text, bytes }: Sent) {
    const message = { content: text, client_id: text };
    if (way === 'socket') {
      if (!this.socket?.io.connected) return undefined;
      const answer = await this.socket.ask('send_message', { room_id: this.room.room_id, ...message });
      return answer.ok ? answer.message : this.refused(answer);
    }
    const person = this.person.at(this.server);
    const { status, body } = bytes
      ? await person.upload(this.room, 'data.bin', bytes, { caption: text, client_id: text })
      : await person.post(`${this.room.path}/messages`, message);
    return status < 300 ? body : this.refused(body);
  }

  private refused(body: any) {
    if (body.code !== 'service_unavailable') this.surprises.push(body);
    return undefined;
  }

  private async keepListening() {
    while (this.listening) {
      try {
        if (!this.socket?.io.connected) await this.connect();
        if (this.behind) await this.catchUp();
      } catch (error: any) {
        if (error.data) this.refused(error.data);
        this.behind = true;
        if (!this.socket?.io.connected) this.serverIndex += 1;
      }
      await sleep(PAUSE_MS);
    }
  }

  private async connect() {
    this.socket = await TestSocket.connect(this.server.url, { auth: { token: this.person.token } });
    this.behind = true;
    this.socket.io.on('catch_up', () => (this.behind = true));
    this.socket.io.on('message_created', ({ message }) => {
      this.keep(message);
      if (message.revision === this.caughtUpTo + 1) this.caughtUpTo += 1;
      else if (message.revision > this.caughtUpTo) this.behind = true;
    });
  }

  private async catchUp() {
    this.behind = false;
    const joined = await this.socket!.ask('join_room', { room_id: this.room.room_id });
    if (!joined.ok) throw Object.assign(new Error(joined.code), { data: joined });
    const path = `${this.room.path}/messages/changes?after_revision=${this.caughtUpTo}`;
    for (const message of await this.person.at(this.server).all(path)) this.keep(message);
    this.caughtUpTo = Math.max(this.caughtUpTo, joined.revision);
  }

  private keep(message: any) {
    if ((this.copies.get(message.seq)?.revision ?? 0) < message.revision)
      this.copies.set(message.seq, message);
  }
}

export function allGetThrough(talkers: Talker[]) {
  return Promise.all(talkers.map((talker) => talker.getsThrough()));
}

/** Every acknowledged message and file is stored once and whole, nothing else is, and everyone has heard it all. */
export async function expectNothingLostOrDoubled(reader: Client, room: Room, talkers: Talker[]) {
  await allGetThrough(talkers);
  await Promise.all(talkers.map((talker) => talker.fallSilent()));
  const stored = await reader.all(`${room.path}/messages/changes?after_revision=0`);
  expect(stored.map(({ seq }) => seq)).toEqual(stored.map((_, index) => index + 1));

  const sent = talkers.flatMap((talker) => talker.sent);
  const spoken = stored.filter(({ message_type }) => message_type !== 'system');
  expect(spoken.map(({ message_id, content }) => `${content} ${message_id}`).sort()).toEqual(
    sent.map(({ answer, text }) => `${text} ${answer.message_id}`).sort(),
  );
  for (const { bytes, answer } of sent.filter(({ bytes }) => bytes)) {
    const download = await reader.get(`${room.path}/files/${answer.file_id}/download`);
    expect([download.status, download.bytes.equals(bytes!)]).toEqual([200, true]);
  }
  for (const talker of talkers) {
    await eventually('everyone to have heard everything', () => talker.messages.length >= stored.length);
    expect(talker.messages).toEqual(stored);
    expect(talker.surprises).toEqual([]);
  }
}
