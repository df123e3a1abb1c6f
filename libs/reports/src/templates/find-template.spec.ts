import { findTemplate } from './find-template.js';

it('refuses an unknown name, and gives the choices', async () => {
  const refusal = await Promise.resolve('constructor')
    .then(findTemplate)
    .catch((error) => error.toBody('en'));

  expect(refusal.details).toEqual([
    { field: 'template', message: expect.stringMatching(/^must be one of standard, .*8d/) },
  ]);
});
