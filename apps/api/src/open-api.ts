import { createRequire } from 'node:module';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

export function serveOpenApi(app: INestApplication): void {
  const { version, description } = createRequire(import.meta.url)('#package.json') as Record<
    'version' | 'description',
    string
  >;
  const heading = new DocumentBuilder()
    .setTitle('Task Reporter')
    .setDescription(description)
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token' })
    .addSecurityRequirements('bearer')
    .build();
  SwaggerModule.setup('api/docs', app, () => SwaggerModule.createDocument(app, heading), {
    jsonDocumentUrl: 'api/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Task Reporter API',
    // By default the page sends the document's address to an online validator.
    swaggerOptions: { validatorUrl: null },
  });
}
