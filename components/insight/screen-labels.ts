import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('insightScreens', {
  explain: 'Explain Access',
  explainHelp: 'Who can see a file or a record, and why a user can or cannot.',
  viewAs: 'View as a User',
  viewAsHelp: 'Look at the console through someone else’s eyes.',
  accessReview: 'Access Review',
  accessReviewHelp: 'Which roles see which categories, and what needs attention.',
});
