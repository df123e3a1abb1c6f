import type { Locator, Page } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import { PASSWORD } from '#test/support/server.js';

export interface LocalFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** One person at one browser. */
export class Visitor {
  private readonly logged: string[] = [];
  private readonly tolerated: RegExp[] = [];

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.logged.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.logged.push(`${message.text()} ${message.location().url}`);
    });
  }

  get complaints() {
    return this.logged.filter((line) => !this.tolerated.some((pattern) => pattern.test(line)));
  }

  /** Chromium logs every failed request, even those that a test causes on purpose. */
  tolerate(pattern: RegExp) {
    this.tolerated.push(pattern);
  }

  /** Signs in without the form. */
  async takeSessionOf(person: Client, url: string) {
    const { headers } = await person.post('/api/auth/login', { username: person.userId, password: PASSWORD });
    const [, name = '', value = ''] = /^([^=]+)=([^;]+)/.exec(headers.get('Set-Cookie')!)!;
    await this.page.context().addCookies([{ name, value, url, httpOnly: true }]);
  }

  async signIn(userId: string, password = PASSWORD) {
    await this.page.getByLabel('帳號').fill(userId);
    await this.page.getByLabel('密碼').fill(password);
    await this.button('登入').click();
  }

  async enter(room: { room_id: string }, hash = '') {
    await this.page.goto(`/rooms/${room.room_id}${hash}`);
    await this.page.getByText(/\d+ 人在線/).waitFor();
    await this.log.waitFor();
  }

  get log() {
    return this.page.getByRole('log');
  }

  get composer() {
    return this.page.getByRole('textbox', { name: /^(訊息|Message)$/ });
  }

  get roomList() {
    return this.page.getByRole('navigation');
  }

  /** The open dialog. Toasts are dialogs too, but stand in a region of their own. */
  get dialog() {
    return this.page.locator('[role=dialog]:not([role=region] *)');
  }

  get toasts() {
    return this.page.getByRole('region', { name: '通知' });
  }

  button(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  /** An acknowledged message. */
  message(text: string) {
    return this.log.locator('[data-seq]').filter({ hasText: text });
  }

  messageAt(seq: number) {
    return this.log.locator(`[data-seq="${seq}"]`);
  }

  async type(text: string) {
    await this.composer.fill(text);
    await this.button('傳送').click();
  }

  async say(text: string) {
    await this.type(text);
    await this.message(text).last().waitFor();
  }

  async choose(item: string | RegExp) {
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  async actOn(message: Locator, item: string) {
    await message.getByRole('button', { name: /的選項|Options for/ }).click();
    await this.choose(item);
  }

  async useAccountMenu(item: string) {
    await this.button(/帳號選單|Account menu/).click();
    await this.choose(item);
  }

  async openTab(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async pick(...files: LocalFile[]) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(/附加檔案|Attach files/).click();
    await (await chooser).setFiles(files);
  }

  /** Reads the clipboard as a person would: plain HTTP offers a script no other way. */
  async pasted() {
    const page = await this.page.context().newPage();
    await page.setContent('<textarea></textarea>');
    await page.getByRole('textbox').press('ControlOrMeta+V');
    const text = await page.getByRole('textbox').inputValue();
    await page.close();
    return text;
  }
}
