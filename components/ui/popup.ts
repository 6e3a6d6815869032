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

/** Shows a `popover` beside its anchor and keeps it there. Returns a function that hides it. */
export function showPopup(
  popup: HTMLElement,
  anchor: ReferenceElement,
  placement: Placement,
): () => void {
  popup.showPopover();
  const stopFollowing = autoUpdate(anchor, popup, async () => {
    const { x, y } = await computePosition(anchor, popup, {
      placement,
      strategy: 'fixed',
      middleware: [offset(2), flip({ padding }), shift({ padding, crossAxis: true })],
    });
    popup.style.left = `${x}px`;
    popup.style.top = `${y}px`;
  });
  return () => {
    stopFollowing();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
