import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '#test/support/eventually.js';
import { LeanSocket } from './lean-socket.js';
import type { Seat } from './seats.js';

const TEXT = '三號線打線機 WB-07 又跳 E2041，溫度 245°C，先把 LOT A2412-0317 扣住等品保確認';
const SENT_AT = /#([\d.]+)#/;

interface Member extends Seat {
  socket: LeanSocket;
}

/** People on sockets, each in a room of the same size, who send and listen. */
export class Crowd {
  acknowledged = 0;
  private heard = 0;
  private delays: number[] | undefined;

  private constructor(private readonly members: Member[]) {
    for (const { socket } of members) socket.onMessage = (packet) => this.hear(packet);
  }

  /** Each room's people are spread over the servers. */
  static async gather(urls: string[], seats: Seat[]) {
    const byRoom = seats.toSorted((a, b) => a.roomId.localeCompare(b.roomId));
    const members = byRoom.map(async (seat, index) => {
      const socket = await LeanSocket.connect(urls[index % urls.length]!, seat.token);
      await socket.ask('join_room', { room_id: seat.roomId });
      return { ...seat, socket };
    });
    return new Crowd(await Promise.all(members));
  }

  /** Everyone sends again as soon as acknowledged. Gives the messages a second, until the last is heard. */
  async flood(seconds: number) {
    const [started, before] = [performance.now(), this.acknowledged];
    let going = true;
    setTimeout(() => (going = false), seconds * 1000);
    await Promise.all(
      this.members.map(async (member) => {
        while (going) await this.send(member);
      }),
    );
    await this.allHeard();
    return ((this.acknowledged - before) * 1000) / (performance.now() - started);
  }

  /** Sends by the clock, whether or not the last was answered. Gives each listener's wait for each message, in ms. */
  async chat({ perSecond, seconds }: { perSecond: number; seconds: number }) {
    const delays = (this.delays = []);
    const [started, sends] = [performance.now(), [] as Promise<void>[]];
    for (let sent = 0; sent < perSecond * seconds; sent++) {
      await sleep(started + (sent * 1000) / perSecond - performance.now());
      // A prime step takes every member in turn, and a different room each time.
      sends.push(this.send(this.members[(sent * 37) % this.members.length]!));
    }
    await Promise.all(sends);
    await this.allHeard();
    this.delays = undefined;
    return delays as number[];
  }

  async leave() {
    await Promise.all(this.members.map(({ socket }) => socket.drop()));
  }

  private async send({ socket, roomId }: Member) {
    const content = `${TEXT} #${performance.now()}#`;
    await socket.ask('send_message', { room_id: roomId, content, client_id: randomUUID() });
    this.acknowledged += 1;
  }

  private hear(packet: string) {
    this.heard += 1;
    this.delays?.push(performance.now() - Number(SENT_AT.exec(packet)![1]));
  }

  private allHeard() {
    const perRoom = this.members.length / new Set(this.members.map(({ roomId }) => roomId)).size;
    return eventually('everyone to hear every message', () => this.heard === this.acknowledged * perRoom);
  }
}
