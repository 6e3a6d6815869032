import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('staging', {
  same: 'Staging is the same as production.',
  pageSame: 'This page is the same as in production.',
  drafts: {
    one: '{count} draft is not published: {names}',
    other: '{count} drafts are not published: {names}',
  },
  conflicts: 'Production has changed since the draft of {names} began.',
  publish: 'Publish',
  reviewAndPublish: 'Publish…',
  publishHeading: 'Publish to Production',
  published: 'Published to production.',
  wouldUndo:
    'Production has changed since the draft of {names} began. Publishing undoes that change.',
  changedInProduction: 'Changed in production since the draft began',
  discard: 'Discard',
  reviewAndDiscard: 'Discard…',
  discardHeading: 'Discard Drafts',
  discardHelp: 'These changes will be lost. Production stays as it is.',
  discarded: 'Discarded.',
  saveDraft: 'Save Draft',
  draftSaved: 'Saved in staging. Publish to apply it in production.',
  draftHelp: 'This saves a draft. Production does not change until you publish it.',
});
