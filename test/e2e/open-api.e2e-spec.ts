import { createConfig, lintFromString } from '@redocly/openapi-core';
import { Client } from '#test/support/client.js';
import { disagreement, document } from '#test/support/open-api/disagreement.js';
import { startServer, type TestServer } from '#test/support/server.js';

// Every answer that any test's client gets is held against the document. This file tests the document itself.

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.close());

const operations = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
  Object.entries<any>(methods).map(([method, operation]) => ({ name: `${method} ${path}`, ...operation })),
);

it('is the one that the server gives out', async () => {
  expect(await new Client(server).ok('GET', '/api/openapi.json')).toEqual(document);
});

it("passes Redocly's recommended rules, and its examples fit their schemas", async () => {
  const config = await createConfig({
    extends: ['recommended-strict'],
    // The health checks, the card and two routes of the sign-in page take no input and refuse nobody.
    rules: { 'operation-4xx-response': 'off' },
  });
  const problems = await lintFromString({
    source: JSON.stringify(document),
    absoluteRef: '/openapi.json',
    config,
  });
  expect(
    problems.map(({ ruleId, message, location }) => `${ruleId}: ${message} ${location[0]?.pointer}`),
  ).toEqual([]);
});

it('has an example of every JSON body', () => {
  const lacking = operations.filter(({ requestBody, responses }) =>
    [requestBody, ...Object.values<any>(responses)].some((holder) => {
      const json = holder?.content?.['application/json'];
      return json && json.example === undefined;
    }),
  );
  expect([operations.length > 50, lacking.map(({ name }) => name)]).toEqual([true, []]);
});

it('disagrees with an answer whose field, status, code or type is not its own', async () => {
  const { path } = await server.admin.openRoom();
  const [room, refusal] = [await server.admin.get(path), await server.anonymous.get(path)];
  const altered = [
    { ...room, body: { ...room.body, lots: 'A1' } },
    { ...room, body: { ...room.body, password_hash: '' } },
    { ...room, status: 201 },
    { ...room, headers: new Headers({ 'Content-Type': 'text/html' }) },
    { ...refusal, body: { ...refusal.body, code: 'invalid_credentials' } },
  ];
  expect([room, refusal].map((answer) => disagreement('GET', path, answer))).toEqual([undefined, undefined]);
  expect(altered.map((answer) => disagreement('GET', path, answer))).toEqual(
    altered.map(() => expect.stringContaining('OpenAPI')),
  );
});
