import axe from 'axe-core';
import { assertNoViolations } from '../axe-report.js';

/** Fails on any axe violation inside the element, its open dialogs and menus included. */
export async function expectAccessible(element: Element): Promise<void> {
  const { violations } = await axe.run(element, {
    resultTypes: ['violations'],
    // Landmarks are the host page's business.
    rules: { region: { enabled: false } },
  });
  assertNoViolations(violations);
}
