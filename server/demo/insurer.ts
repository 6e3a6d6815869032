import { pdf, png, upload } from './documents.js';
import type { DemoPerson, Story } from './story.js';

const CLAIM = 'claim-1042';

/** The app has no objects, since claims are the host's records. The console opens on it. */
const APP_ROLES = { Claims: 'Staff' };

const FLOOR_PLAN = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="640">
  <rect width="960" height="640" fill="#f7f5f0"/>
  <path d="M130 130q160-50 280 20t30 190-250 40-60-250" fill="#8ec5f0"/>
  <path d="M80 80h800v480H80zM520 80v190m0 90v200M520 320h140m90 0h130" fill="none" stroke="#2b3a4a" stroke-width="12"/>
  <path d="M96 96h300v56H96zM96 152h56v180H96z" fill="#c9b79c"/>
  <circle cx="230" cy="124" r="18" fill="#d23f31"/>
</svg>`;

const ESTIMATE = `Item,Quantity,Unit price,Total
Drying equipment (days),6,85,510
Oak flooring (square metres),14,120,1680
Base cabinets,3,410,1230
Plumbing (hours),4,95,380
`;

function staff(id: string, name: string, role: string, description: string): DemoPerson {
  return { id, name, role, description, permissionSets: ['Fileward_User'], appRoles: APP_ROLES };
}

export const insurer: Story = {
  name: 'insurer',
  adminAppRoles: APP_ROLES,
  users: [
    staff(
      'claims-adjuster',
      'Claims adjuster',
      'Claims_Adjuster',
      'Handles the claim, and keeps private notes on it.',
    ),
    staff(
      'medical-reviewer',
      'Medical reviewer',
      'Medical_Reviewer',
      'Assesses injuries. Permit this role for Medical Records.',
    ),
    staff('hr-manager', 'HR manager', 'HR_Manager', 'Sees HR Documents.'),
    staff('sales-rep', 'Sales rep', 'Sales_Rep', 'Sees only files that no rule restricts.'),
    {
      ...staff(
        'compliance-officer',
        'Compliance officer',
        'Legal_Counsel',
        "Sees Legal files, and everyone's private files.",
      ),
      permissionSets: ['Fileward_User', 'View_Private_Documents'],
    },
    { id: 'no-access', name: 'Contractor', description: 'Has no permission to use Fileward.' },
  ],

  async populate(as) {
    const adjuster = as('claims-adjuster');
    const mode = 'Isolated';
    await upload(
      adjuster,
      CLAIM,
      { name: 'Policy schedule.pdf' },
      pdf('Policy schedule', [
        'Policy HH-20931: buildings and contents.',
        'Escape of water is covered, with an excess of 250.',
      ]),
    );
    await upload(adjuster, CLAIM, { name: 'Repair estimate.csv' }, ESTIMATE);
    await upload(adjuster, CLAIM, { name: 'Floor plan of the damage.png' }, await png(FLOOR_PLAN));
    await upload(
      adjuster,
      CLAIM,
      { name: 'Site inspection.pdf', mode },
      pdf('Site inspection', [
        'The supply pipe under the kitchen sink had split.',
        'Water reached the floor and three base cabinets.',
        'The policyholder slipped on the wet floor and sprained a wrist.',
      ]),
    );
    await upload(
      as('admin'),
      CLAIM,
      { name: 'Liability opinion.pdf', mode, category: 'Legal' },
      pdf('Liability opinion', [
        'The pipe was fitted eight months before it failed.',
        'Recovery from the installer is likely to succeed.',
      ]),
    );
    await upload(
      as('admin'),
      CLAIM,
      { name: 'Handling review.pdf', mode, category: 'HR Documents' },
      pdf('Handling review', ['The adjuster met every deadline on this claim.']),
    );
    await upload(
      adjuster,
      CLAIM,
      { name: 'Working notes.txt', mode, private: true },
      'The flooring quote looks high. Ask for a second one before agreeing.\n',
    );
  },
};
