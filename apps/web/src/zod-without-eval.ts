import { z } from 'zod';

// zod probes for `eval` as it builds a schema, which the browser reports as a breach of our content policy.
// This must therefore run before the contracts are imported.
z.config({ jitless: true });
