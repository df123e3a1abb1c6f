import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { RELEASE } from '#libs/release';
import { addExamples } from './add-examples.js';
import { addRefusals } from './add-refusals.js';
import { keepTo30 } from './keep-to-3.0.js';
import { operationsOf } from './operations.js';

export function describeApi(app: INestApplication): OpenAPIObject {
  const heading = new DocumentBuilder()
    .setTitle('Task Reporter')
    .setDescription(`${RELEASE.description}. The examples are fictional.`)
    .setVersion(RELEASE.version)
    .setLicense('MIT', 'https://opensource.org/license/mit')
    .addServer('/')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: "A session's token, or an API key" })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, heading);
  for (const operation of operationsOf(app, document)) {
    addExamples(operation, document);
    addRefusals(operation);
  }
  keepTo30(document);
  return document;
}
