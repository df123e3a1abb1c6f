import helmet from 'helmet';

/** For the API, Swagger UI and Bull Board. The web app's page has a stricter policy of its own. */
export const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      styleSrc: ["'self'", "'unsafe-inline'"],
      imgSrc: ["'self'", 'data:'],
      baseUri: ["'self'"],
      frameAncestors: ["'self'"],
    },
  },
  // A cookie's request is known to be ours by its Origin or Referer, and `no-referrer` would blank both.
  referrerPolicy: { policy: 'same-origin' },
  // Plants often serve plain HTTP, where browsers complain of these. TLS and HSTS belong to the proxy.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});
