import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('insight', {
  whoCanSee: 'Who Can See This',
  viewerCount: { one: '{count} user can see this.', other: '{count} users can see this.' },
  viewersCut: 'The first {count} are listed.',
  searchUsers: 'Search users',
  noRole: 'No role',
  assumesGrants:
    'This covers the users Fileward knows, and assumes that the host application grants them each of its records.',
});
