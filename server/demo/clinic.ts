import type { Story } from './story.js';

export const clinic: Story = { name: 'clinic', users: [], async populate() {} };
