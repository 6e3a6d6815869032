import type { Placement, ReferenceElement } from '@floating-ui/dom';

/** Shows a `popover` beside its anchor and keeps it there. Returns a function that hides it. */
export function showPopup(
  popup: HTMLElement,
  anchor: ReferenceElement,
  placement: Placement,
): () => void {
  let isShown = true;
  let stopFollowing: (() => void) | undefined;
  // It takes keys at once, but stays unseen until the positioning code, which no first paint needs, is here.
  popup.style.opacity = '0';
  popup.showPopover();
  void import('./popup-position.js')
    .then(({ keepBeside }) => {
      if (isShown) stopFollowing = keepBeside(popup, anchor, placement);
    })
    .finally(() => popup.style.removeProperty('opacity'));
  return () => {
    isShown = false;
    stopFollowing?.();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
