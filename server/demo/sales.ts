import { pdf, upload } from './documents.js';
import type { DemoPerson, Story } from './story.js';

type Deal = [name: string, product: string, quarter: string, stage: string, amount: number];

const DEALS: Record<string, Deal[]> = {
  France: [
    ['Lyon tram depot', 'Software', 'Q1', 'Won', 48_000],
    ['Nantes shipyard', 'Hardware', 'Q1', 'Won', 21_500],
    ['Lille hospital', 'Services', 'Q2', 'Won', 18_000],
    ['Bordeaux vineyards', 'Software', 'Q2', 'Won', 62_000],
    ['Marseille port', 'Services', 'Q3', 'Won', 71_000],
    ['Paris museum', 'Software', 'Q4', 'Won', 96_500],
    ['Toulouse aerospace', 'Hardware', 'Q4', 'Open', 120_000],
    ['Nice airport', 'Services', 'Q4', 'Open', 34_000],
    ['Rennes dairy', 'Hardware', 'Q3', 'Lost', 27_000],
  ],
  Germany: [
    ['Hamburg logistics', 'Hardware', 'Q1', 'Won', 88_000],
    ['Cologne insurance', 'Software', 'Q2', 'Won', 54_000],
    ['Stuttgart motor works', 'Hardware', 'Q3', 'Won', 132_000],
    ['Leipzig university', 'Services', 'Q4', 'Won', 77_500],
    ['Munich brewery', 'Software', 'Q4', 'Open', 65_000],
    ['Berlin transit', 'Services', 'Q4', 'Open', 143_000],
    ['Bremen coffee roasters', 'Software', 'Q2', 'Lost', 19_000],
  ],
  Spain: [
    ['Valencia citrus growers', 'Software', 'Q2', 'Won', 39_000],
    ['Bilbao steel', 'Hardware', 'Q4', 'Won', 58_000],
    ['Seville solar farm', 'Services', 'Q4', 'Open', 82_000],
    ['Madrid metro', 'Hardware', 'Q1', 'Lost', 104_000],
  ],
};

function seller(id: string, name: string, group: string, description: string): DemoPerson {
  const access = { permissionSets: ['Fileward_User'], appRoles: { Sales: 'Seller' } };
  return { id, name, description, groups: [group], ...access };
}

function pageWorker(id: string, name: string, set: string, description: string): DemoPerson {
  const access = { permissionSets: ['Fileward_User', set], appRoles: { Sales: 'Reader' } };
  return { id, name, description, groups: ['France'], ...access };
}

export const sales: Story = {
  name: 'sales',
  users: [
    seller('sales-france', 'Sales manager, France', 'France', 'Gets only French deals.'),
    seller('sales-germany', 'Sales manager, Germany', 'Germany', 'Gets only German deals.'),
    seller('sales-director', 'Sales director', 'Sales_Leadership', 'Gets every deal.'),
    pageWorker(
      'page-builder',
      'Page builder',
      'App_Builder',
      'Edits pages in staging, and sees every deal there. In production, only French ones.',
    ),
    pageWorker(
      'validator',
      'Validator',
      'Validator',
      'Checks drafts in staging, as the France group will see them.',
    ),
  ],
  adminAppRoles: { Sales: 'Seller' },
  adminGroups: ['Sales_Leadership'],

  async populate(as) {
    const director = as('sales-director');
    for (const [Country, deals] of Object.entries(DEALS)) {
      for (const [Name, Product, Quarter, Stage, Amount] of deals) {
        const fields = { Name, Country, Product, Quarter, Stage, Amount };
        await director.post('/objects/Deal/records', { json: { fields } });
      }
    }
    await upload(
      director,
      'sales-kit',
      { name: 'Price list.pdf' },
      pdf('Price list', ['Software: 40 per user and month.', 'Services: 950 per day.']),
    );
  },
};
