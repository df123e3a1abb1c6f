import type { BrowserContextOptions } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import type { Plant } from './plant.js';
import type { Visitor } from './visitor.js';

/** A visitor at a report: its preview, its editor or its history. */
export class ReportPages {
  constructor(readonly visitor: Visitor) {}

  static async open(plant: Plant, person: Client, report: { path: string }, device?: BrowserContextOptions) {
    const pages = new ReportPages(await plant.visitor(person, device));
    await pages.page.goto(report.path.replace('/api', ''));
    return pages;
  }

  get page() {
    return this.visitor.page;
  }

  get sheet() {
    return this.page.getByRole('article');
  }

  link(name: string) {
    return this.page.getByRole('link', { name, exact: true });
  }

  /** A part of the report, in the editor. */
  section(name: string | RegExp) {
    return this.page.getByRole('region', { name });
  }

  /** What the foot of the preview offers, beside the history. */
  moves() {
    return this.link('版本紀錄').locator('~ *').allInnerTexts();
  }

  /** Saves, and waits for the preview of the version that this should make. */
  async save(version: number) {
    await this.visitor.button(/^(儲存|Save)$/).click();
    await this.sheet.waitFor();
    await this.page
      .locator('main header')
      .getByText(new RegExp(`第 ${version} 版|Version ${version}`))
      .waitFor();
  }
}
