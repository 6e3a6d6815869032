import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('search', {
  resultsFor: 'Results for “{text}”',
  prompt: 'Type in the search box at the top',
  nothingFound: 'Nothing was found',
  nothingFoundHelp: 'Check the spelling, or try fewer words. Search finds only what you may see.',
  onlyFirst: 'Only the first {count} matches are shown. Add a word to narrow the search.',
  files: 'Files',
  title: 'Title',
  category: 'Category',
  size: 'Size',
  date: 'Date',
  location: 'Location',
  openRecord: 'Open Record',
  library: 'Your library',
  private: 'Private',
});
