import { once } from 'node:events';
import { Agent, get, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { LeanSocket } from './lean-socket.js';
import type { Seat } from './seats.js';

/** One person's page: it keeps its room's messages, and catches up after connecting as docs/api.md says. */
export class Listener {
  /** The `message_id` of each message that it has, by `seq`. */
  readonly messages = new Map<number, string>();
  socket!: LeanSocket;
  private revision = 0;
  /** A connection of its own, kept open as a browser's is. */
  private readonly agent = new Agent({ keepAlive: true });

  constructor(
    private readonly url: string,
    readonly seat: Seat,
  ) {}

  async connect() {
    const { token, roomId } = this.seat;
    const known = this.revision;
    this.socket = await LeanSocket.connect(this.url, token);
    this.socket.onMessage = (packet) => this.keep(JSON.parse(packet.slice(packet.indexOf('[')))[1].message);
    const joined = await this.socket.ask('join_room', { room_id: roomId });
    if (joined.revision === known) return;
    const { items } = await this.get(`/api/rooms/${roomId}/messages/changes?after_revision=${known}`);
    for (const message of items) this.keep(message);
  }

  async get(path: string): Promise<any> {
    const request = get(this.url + path, {
      agent: this.agent,
      headers: { Authorization: `Bearer ${this.seat.token}` },
    });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const body = await json(response);
    if (response.statusCode !== 200) throw new Error(`${path}: ${JSON.stringify(body)}`);
    return body;
  }

  drop() {
    this.agent.destroy();
    return this.socket.drop();
  }

  private keep({ seq, message_id, revision }: { seq: number; message_id: string; revision: number }) {
    this.messages.set(seq, message_id);
    this.revision = Math.max(this.revision, revision);
  }
}
