import type { Story } from './story.js';

export const sales: Story = { name: 'sales', users: [], async populate() {} };
