import fc from 'fast-check';
import { TrustedProxies } from './trusted-proxies.js';

const proxies = new TrustedProxies(['10.0.0.0/8', '::1', '192.0.2.1']);

describe('TrustedProxies', () => {
  it.each([
    ['10.0.0.1', undefined, '10.0.0.1'],
    ['::ffff:10.0.0.1', '192.0.2.7', '192.0.2.7'],
    ['::1', '198.51.100.1, 192.0.2.7 ,192.0.2.1', '192.0.2.7'],
    ['10.0.0.1', '192.0.2.7:51234', '192.0.2.7'],
    ['10.0.0.1', '[2001:db8::7]:51234', '2001:db8::7'],
    ['10.0.0.1', '2001:db8::7', '2001:db8::7'],
    ['10.0.0.1', '10.0.0.3, 10.0.0.2', '10.0.0.3'],
    ['10.0.0.1', '192.0.2.7, unknown', '10.0.0.1'],
    ['::ffff:192.0.2.9', '192.0.2.7', '192.0.2.9'],
  ])('takes %s forwarding for %s to be %s', (peer, hops, client) => {
    expect(proxies.admit({ 'x-forwarded-for': hops }, peer).address).toBe(client);
  });

  it('believes nothing that a client put before its own address', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.ipV4(), fc.ipV6()), (claim) => {
        expect(proxies.admit({ 'x-forwarded-for': `${claim}, 192.0.2.7` }, '10.0.0.1').address).toBe(
          '192.0.2.7',
        );
      }),
    );
  });

  it.each(['short', 'with a space', 'a"quote-in-it', 'x'.repeat(129)])('replaces the request id %s', (id) => {
    expect(proxies.admit({ 'x-request-id': id }, '10.0.0.1').request_id).toMatch(/^[\da-f-]{36}$/);
  });
});
