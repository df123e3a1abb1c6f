import { applyDecorators } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiSecurity } from '@nestjs/swagger';

// A route that declares nothing needs a signed-in caller and, under `:room_id`, a member of that room.

export const IsPublic = Reflector.createDecorator<undefined, true>({ transform: () => true });

/** Needs no caller. In OpenAPI, an empty requirement replaces the document's demand for a token. */
export function Public(): ClassDecorator & MethodDecorator {
  return applyDecorators(IsPublic(), ApiSecurity({}));
}

export const AdminOnly = Reflector.createDecorator<undefined, true>({ transform: () => true });

/** Refuses an API key: for what a person must do themselves. */
export const SessionOnly = Reflector.createDecorator<undefined, true>({ transform: () => true });

/** A POST that may only read. Where it does write, it calls `assertKeyWrites` itself. */
export const OpenToReadKeys = Reflector.createDecorator<undefined, true>({ transform: () => true });

/** Also lets non-members through when the room is open. */
export const OpenToNonMembers = Reflector.createDecorator<undefined, true>({ transform: () => true });
