import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import type { Settings } from '#test/support/command.js';
import { type DifyStandIn, startDifyStandIn } from '#test/support/dify/index.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { systemProgram } from '#test/support/system-programs.js';
import { Visitor } from './visitor.js';

/** The shell builds no browser window around each visitor, and so takes half the work. */
const executablePath = systemProgram('chromium-headless-shell', [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
]);

/** Any name but localhost is an insecure context over plain HTTP, as a plant's LAN address is. */
const HOST = 'plant.test';

export const DESK = { viewport: { width: 1360, height: 850 } };
export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

/** The built product, a stand-in Dify, and a browser that reaches the product by a LAN-like name. */
export class Plant {
  server!: TestServer;
  dify!: DifyStandIn;
  private browser!: Browser;
  private visitors: Visitor[] = [];

  async start(settings: Settings) {
    this.dify = await startDifyStandIn();
    [this.server, this.browser] = await Promise.all([
      startServer({ DIFY_BASE_URL: this.dify.baseUrl, DIFY_API_KEY: this.dify.apiKey, ...settings }),
      chromium.launch({
        executablePath,
        // Under the C locale, Chromium saves a download with a Chinese name as "download".
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
        args: [
          `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
          '--no-proxy-server',
          '--disable-gpu',
          '--disable-quic',
        ],
      }),
    ]);
  }

  /** A browser of its own, not yet at any page, and signed in when a person is given. */
  async visitor(person?: Client, device: BrowserContextOptions = DESK) {
    const baseURL = this.server.url.replace('127.0.0.1', HOST);
    // A zone unlike the plant's, so that a use of the browser's own would show.
    const context = await this.browser.newContext({
      baseURL,
      timezoneId: 'Europe/London',
      reducedMotion: 'reduce',
      ...device,
    });
    context.setDefaultTimeout(30_000);
    const visitor = new Visitor(await context.newPage());
    this.visitors.push(visitor);
    if (person) await visitor.takeSessionOf(person, baseURL);
    return visitor;
  }

  /** A visitor who has the room open and is listening to it. */
  async inRoom(person: Client, room: { room_id: string }, device?: BrowserContextOptions) {
    const visitor = await this.visitor(person, device);
    await visitor.enter(room);
    return visitor;
  }

  /** Closes the test's browsers, and gives whatever they logged that they should not have. */
  async sendEveryoneHome() {
    const visitors = this.visitors.splice(0);
    const complaints = visitors.flatMap((visitor) => visitor.complaints);
    await Promise.all(visitors.map(({ page }) => page.context().close()));
    this.dify.reset();
    return complaints;
  }

  async close() {
    await Promise.all([this.browser.close(), this.server.close(), this.dify.close()]);
  }
}

/** A suite with a plant of its own. Each of its tests also fails on a console error or a policy breach. */
export function describeInBrowser(name: string, tests: (plant: Plant) => void, settings: Settings = {}) {
  (executablePath ? describe : describe.skip)(name, () => {
    const plant = new Plant();
    beforeAll(() => plant.start(settings));
    afterEach(async () => {
      const complaints = await plant.sendEveryoneHome();
      if (complaints.length > 0) throw new Error(`The browser complained:\n${complaints.join('\n')}`);
    });
    afterAll(() => plant.close());
    tests(plant);
  });
}
