import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Controls that a finger would miss. A link within a line of text is exempt, and a label counts as its checkbox. */
function smallTargets() {
  if (!matchMedia('(pointer: coarse)').matches) return [];
  const controls = 'a, button, input, select, textarea, summary, [role^=menuitem], [role=option]';
  return [...document.querySelectorAll(controls)]
    .filter((control) => control.checkVisibility({ visibilityProperty: true }))
    .filter((control) => !control.matches('[aria-hidden=true], a:has(> time:first-child)'))
    .filter((control) => getComputedStyle(control).display !== 'inline')
    .flatMap((control) => {
      const { width, height } = (control.closest('label') ?? control).getBoundingClientRect();
      const name = control.ariaLabel ?? control.textContent;
      return Math.round(Math.min(width, height)) < 44 ? `${name} is ${width} × ${height} px` : [];
    });
}

/** What is wrong with the screen as it stands. With SCREENSHOTS set to a folder, a picture is saved there. */
export async function faultsOf(page: Page, name: string) {
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // Preloading would fetch the style sheets, which the content policy has no reason to allow.
  const { violations } = await page.evaluate<axe.AxeResults>(
    'axe.run({ preload: false, resultTypes: ["violations"] })',
  );
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${name}: ${id} ${html} ${failureSummary}`),
    );
  faults.push(...(await page.evaluate(smallTargets)).map((target) => `${name}: ${target}`));

  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  return width > page.viewportSize()!.width ? [...faults, `${name}: ${width} px wide`] : faults;
}
