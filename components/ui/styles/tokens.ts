import { css } from 'lit';

/**
 * Hosts set the public `--fileward-*` properties anywhere above an element. Styles read the
 * private `--fw-*` ones, which add the design system's value for each colour scheme.
 */
export const tokens = css`
  :host {
    /* Links, focus rings and selected states. */
    --fw-brand: var(--fileward-color-brand, light-dark(#0b5cab, #78b0fd));
    /* The fill of primary buttons. */
    --fw-brand-fill: var(--fileward-color-brand-fill, light-dark(#0176d3, #0b6fc9));
    /* Text on primary buttons. */
    --fw-on-brand: var(--fileward-color-on-brand, #fff);
    /* Selected rows and information boxes. */
    --fw-brand-tint: var(--fileward-color-brand-tint, light-dark(#eef4ff, #14304f));
    /* Body text. */
    --fw-text: var(--fileward-color-text, light-dark(#181818, #f3f3f3));
    /* Secondary text and icons. */
    --fw-text-weak: var(--fileward-color-text-weak, light-dark(#5c5c5c, #b8b8b8));
    /* Cards, menus, dialogs and inputs. */
    --fw-surface: var(--fileward-color-surface, light-dark(#fff, #242424));
    /* Card headers, table headers and hovered rows. */
    --fw-surface-alt: var(--fileward-color-surface-alt, light-dark(#f3f3f3, #303030));
    /* The page behind cards. */
    --fw-page: var(--fileward-color-page, light-dark(#f3f3f3, #181818));
    /* Dividers and card outlines. */
    --fw-border: var(--fileward-color-border, light-dark(#dddbda, #474747));
    /* Outlines of inputs and buttons. */
    --fw-border-strong: var(--fileward-color-border-strong, light-dark(#8c8c8c, #858585));
    /* Errors and destructive actions. */
    --fw-error: var(--fileward-color-error, light-dark(#ba0517, #fe8f7d));
    /* Warnings. */
    --fw-warning: var(--fileward-color-warning, light-dark(#8c4b02, #ffba6b));
    /* Confirmations. */
    --fw-success: var(--fileward-color-success, light-dark(#22683e, #91db8b));
    /* The typeface. */
    --fw-font: var(--fileward-font-family, system-ui, 'Segoe UI', Roboto, Arial, sans-serif);
    /* The size of body text; other text scales with it. */
    --fw-font-size: var(--fileward-font-size, 0.8125rem);
    /* Corners of cards, inputs and buttons. */
    --fw-radius: var(--fileward-radius, 0.25rem);
    /* The shadow under menus, dialogs and toasts. */
    --fw-shadow: var(--fileward-shadow, 0 2px 12px rgb(0 0 0 / 0.2));
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
  :host([theme='auto']) {
    color-scheme: light dark;
  }
`;
