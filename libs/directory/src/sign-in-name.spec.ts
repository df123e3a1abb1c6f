import fc from 'fast-check';
import { parseSignInName } from './sign-in-name.js';

const word = fc.stringMatching(/^[A-Za-z\d陳怡君][A-Za-z\d._-]{0,12}$/);
const fullWidth = (text: string) =>
  text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));

describe('a sign-in name', () => {
  it('is the same user in every spelling, case and width', () => {
    const property = fc.property(word, word, (user, domain) => {
      const spellings = { bare: user, 'down-level': `${domain}\\${user}`, address: `${user}@${domain}` };
      for (const [form, text] of Object.entries(spellings)) {
        for (const typed of [text, ` ${text.toUpperCase()}\t`, `${fullWidth(text)}\u3000`])
          expect(parseSignInName(typed)).toEqual({
            form,
            text: text.toLowerCase(),
            user: user.toLowerCase(),
          });
      }
    });
    fc.assert(property);
  });

  it.each(['\\amy', 'amy@', 'a\\b\\c', 'a@b@c'])('is taken whole when it is %j', (text) => {
    expect(parseSignInName(text)).toEqual({ form: 'bare', text, user: text });
  });
});
