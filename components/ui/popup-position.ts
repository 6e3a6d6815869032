import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom';

const padding = 8;

/** Keeps a popup beside its anchor and inside the window. Returns a function that stops it. */
export function keepBeside(
  popup: HTMLElement,
  anchor: ReferenceElement,
  placement: Placement,
): () => void {
  // A menu with no room above or below goes to the side: over its button, a double click would choose.
  const fallbackAxisSideDirection = popup.role === 'menu' ? 'start' : 'none';
  return autoUpdate(anchor, popup, async () => {
    const { x, y } = await computePosition(anchor, popup, {
      placement,
      strategy: 'fixed',
      middleware: [
        offset(2),
        flip({ padding, fallbackAxisSideDirection, crossAxis: 'alignment' }),
        shift({ padding, crossAxis: true }),
      ],
    });
    popup.style.left = `${x}px`;
    popup.style.top = `${y}px`;
  });
}
