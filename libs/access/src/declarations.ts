import { Reflector } from '@nestjs/core';

// A route that declares nothing needs a signed-in caller and, under `:room_id`, a member of that room.

export const Public = Reflector.createDecorator<undefined, true>({ transform: () => true });

export const AdminOnly = Reflector.createDecorator<undefined, true>({ transform: () => true });

/** Also lets non-members through when the room is open. */
export const OpenToNonMembers = Reflector.createDecorator<undefined, true>({ transform: () => true });
