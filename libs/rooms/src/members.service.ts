import { Injectable } from '@nestjs/common';
import { DataSource, MoreThan } from 'typeorm';
import { type Actor, assertCan, RoomPolicy, type RoomTransaction, RoomTransactions } from '#libs/access';
import {
  type AddMember,
  ApiError,
  type Member,
  type Page,
  type PageQuery,
  type RoomRole,
  userIdSchema,
} from '#libs/contracts';
import { MemberEntity, UserEntity } from '#libs/database';
import { decodeCursor, pageFrom } from '#libs/http';
import { appendRoomEvent } from '#libs/messages';
import { presentFacts, presentMember } from './presenters.js';

@Injectable()
export class MembersService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
  ) {}

  async list(actor: Actor, roomId: string, { limit, cursor }: PageQuery): Promise<Page<Member>> {
    await this.policy.authorize(actor, roomId, 'read');
    const members = await this.dataSource.manager.find(MemberEntity, {
      where: { roomId, userId: MoreThan(decodeCursor(cursor, userIdSchema) ?? '') },
      relations: { user: true },
      order: { userId: 'ASC' },
      take: limit + 1,
    });
    return pageFrom(members, limit, { present: presentMember, keyOf: (member) => member.userId });
  }

  add(actor: Actor, roomId: string, { user_id, role }: AddMember): Promise<Member> {
    return this.transactions.run(actor, roomId, 'manage', async (transaction) => {
      if (await transaction.manager.existsBy(MemberEntity, { roomId, userId: user_id })) {
        throw new ApiError('member_exists');
      }
      return admit(transaction, user_id, role);
    });
  }

  join(actor: Actor, roomId: string): Promise<void> {
    return this.transactions.run(actor, roomId, 'discover', async (transaction) => {
      if (transaction.member) return;
      assertNotArchived(transaction);
      await admit(transaction, actor.userId, 'editor');
    });
  }

  changeRole(actor: Actor, roomId: string, userId: string, role: RoomRole): Promise<Member> {
    return this.transactions.run(actor, roomId, 'manage', async (transaction) => {
      const before = await findMember(transaction, userId);
      if (before.role === role) return before;

      await transaction.manager.update(MemberEntity, { roomId, userId }, { role });
      await assertOwned(transaction);
      await transaction.audit(
        { action: 'member_role_changed', details: { from: before.role, to: role } },
        userId,
      );
      const member = { ...before, role };
      const { user_id, display_name } = member;
      await appendRoomEvent(transaction, { kind: 'member_role_changed', user_id, display_name, role });
      transaction.announce('member.role_changed', { roomId: transaction.room.roomId, member });
      return member;
    });
  }

  remove(actor: Actor, roomId: string, userId: string): Promise<void> {
    return this.transactions.run(actor, roomId, 'read', async (transaction) => {
      const leaving = userId === actor.userId;
      if (leaving) assertNotArchived(transaction);
      else assertCan(transaction, 'manage');

      const { user_id, display_name } = await findMember(transaction, userId);
      await transaction.manager.delete(MemberEntity, { roomId, userId });
      await assertOwned(transaction);
      await transaction.audit({ action: 'member_removed', details: {} }, userId);
      // Announced first, so that the removed member does not hear even the next message.
      transaction.announce('member.removed', { roomId: transaction.room.roomId, userId });
      await appendRoomEvent(
        transaction,
        leaving ? { kind: 'member_left' } : { kind: 'member_removed', user_id, display_name },
      );
    });
  }
}

async function admit(transaction: RoomTransaction, userId: string, role: RoomRole): Promise<Member> {
  const { manager, room, actor, announce, audit } = transaction;
  const row = { roomId: room.roomId, userId, role, lastReadSeq: 0, addedAt: new Date() };
  await manager.insert(MemberEntity, row);
  await audit({ action: 'member_added', details: { role } }, userId);
  const member = presentMember({ ...row, user: await manager.findOneBy(UserEntity, { userId }) });

  const { user_id, display_name } = member;
  await appendRoomEvent(
    transaction,
    userId === actor.userId
      ? { kind: 'member_joined' }
      : { kind: 'member_added', user_id, display_name, role },
  );
  announce('member.added', {
    room: presentFacts(room),
    member,
    by: { user_id: actor.userId, display_name: actor.displayName },
  });
  return member;
}

async function findMember({ manager, room }: RoomTransaction, userId: string): Promise<Member> {
  const [member] = await manager.find(MemberEntity, {
    where: { roomId: room.roomId, userId },
    relations: { user: true },
  });
  if (!member) throw new ApiError('member_not_found');
  return presentMember(member);
}

async function assertOwned({ manager, room }: RoomTransaction): Promise<void> {
  if (!(await manager.existsBy(MemberEntity, { roomId: room.roomId, role: 'owner' })))
    throw new ApiError('last_owner');
}

/** Joining and leaving need no role, but they too write to the conversation. */
function assertNotArchived({ room }: RoomTransaction): void {
  if (room.status === 'archived') throw new ApiError('room_archived');
}
