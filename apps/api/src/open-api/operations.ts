import type { INestApplication, Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';

export type Described = NonNullable<OpenAPIObject['paths'][string]['get']>;

export interface Operation {
  method: string;
  path: string;
  described: Described;
  /** The method and its class, which carry the route's declarations. */
  targets: Type[];
}

export function operationsOf(app: INestApplication, { paths }: OpenAPIObject): Operation[] {
  const controllers = [...app.get(ModulesContainer).values()].flatMap(({ controllers }) =>
    [...controllers.values()].map(({ metatype }) => metatype as Type),
  );
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods as Record<string, Described>).map(([method, described]) => {
      const [className, methodName = ''] = described.operationId?.split('_') ?? [];
      const controller = controllers.find(({ name }) => name === className);
      if (!controller) throw new Error(`No controller serves ${method} ${path}`);
      const handler = Reflect.get(controller.prototype as object, methodName) as Type;
      return { method, path, described, targets: [handler, controller] };
    }),
  );
}
