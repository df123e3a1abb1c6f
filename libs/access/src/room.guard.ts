import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiError } from '#libs/contracts';
import type { CallerRequest } from './caller.js';
import { OpenToNonMembers } from './declarations.js';
import { RoomPolicy } from './room-policy.js';

/** Turns a non-member away from every route under a room, before their input is looked at. */
@Injectable()
export class RoomGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly policy: RoomPolicy,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (context.getType() !== 'http') return true;
    const { caller, params } = context.switchToHttp().getRequest<CallerRequest>();
    if (typeof params.room_id !== 'string') return true;
    if (!caller) throw new ApiError('unauthenticated');

    const open = this.reflector.get<true | undefined>(OpenToNonMembers, context.getHandler());
    await this.policy.authorize(caller, params.room_id, open ? 'discover' : 'read');
    return true;
  }
}
