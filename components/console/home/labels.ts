import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('home', {
  welcome: 'Welcome, {name}',
  welcomeHelp: 'Every list, search and report here shows only what you may see.',
  tools: 'Tools',
  recordId: 'Record ID',
  openFiles: 'Open Files',
  enterRecordId: 'Enter a record’s ID',
  enterRecordIdHelp:
    'Use the ID that your application gives the record. Your token must grant access to it.',
  claim: 'Insurance claim',
  claimTitle: 'Claim {number}: Water damage in the kitchen',
  policy: 'Policy',
  lossDate: 'Date of Loss',
  amount: 'Amount Claimed',
  status: 'Status',
  inReview: 'In review',
  tryThis: 'Try This',
  stepRule: 'Deploy a rule',
  stepRuleHelp:
    'As the administrator, add the document type “Medical Records” in the wizard, permit two roles, and deploy.',
  openWizard: 'Open the Wizard',
  stepUpload: 'Give a file that category',
  stepUploadHelp:
    'Upload a PDF to Isolated Files on this page, then choose Set Category from its menu.',
  stepSwitch: 'Look as someone else',
  stepSwitchHelp:
    'Use Switch User at the top. For any other role the file is gone: from the list, the count and search.',
  stepPrivate: 'Keep a file to yourself',
  stepPrivateHelp:
    'Mark another isolated file as private. Only you and the compliance officer still see it.',
  moreToTry: 'More to Try',
  openApp: 'Open {app}',
  insurer: 'An insurer hides files by category',
  insurerHelp: 'Switch between the insurer’s users. Each sees other files on the same claim.',
  clinic: 'A clinic hides a whole record',
  clinicHelp:
    'Switch between the clinic’s users. The VIP patient exists only for the VIP team, in lists, search, reports and queries.',
  sales: 'A sales team shares one dashboard',
  salesHelp:
    'Switch between the sales users. France and Germany open the same page, and each gets only its own rows.',
});
