import { path, type ApiClient } from '../../components/client/client.js';
import { setVisibility } from '../../components/client/record-visibility.js';
import { updateRecord } from '../../components/client/records.js';
import { pdf, upload } from './documents.js';
import type { DemoPerson, Story } from './story.js';

const VIP = 'patient-1007';

/** Number, department, diagnosis, date of birth, insured. */
const PATIENTS = [
  [1001, 'Orthopaedics', 'Sprained wrist', '1984-03-12', true],
  [1002, 'Cardiology', 'High blood pressure', '1957-11-02', true],
  [1003, 'Dermatology', 'Eczema', '2001-06-25', false],
  [1004, 'Orthopaedics', 'Torn meniscus', '1992-01-30', true],
  [1005, 'Cardiology', 'Palpitations', '1969-08-17', true],
  [1006, 'Dermatology', 'Psoriasis', '1976-04-09', false],
  [1007, 'Cardiology', 'Chest pain', '1963-09-21', true],
] as const;

/** Subject, patient, days from today, minutes. */
const APPOINTMENTS = [
  ['X-ray', 1001, -12, 20],
  ['Blood pressure check', 1002, -6, 15],
  ['Stress test', 1007, -3, 45],
  ['Skin examination', 1003, 2, 30],
  ['Physiotherapy', 1004, 4, 60],
  ['Follow-up', 1007, 9, 30],
] as const;

function staff(id: string, name: string, role: string, team: string | null, description: string) {
  const permissionSets = ['Fileward_User'];
  return { id, name, team, description, permissionSets, appRoles: { Clinic: role } };
}

const USERS: DemoPerson[] = [
  staff('vip-doctor', 'VIP doctor', 'Doctor', 'VIP', 'In the VIP team. Can restrict a patient.'),
  staff('ward-nurse', 'Ward nurse', 'Nurse', 'General_Ward', 'Sees every patient but the VIP.'),
  {
    ...staff('clinic-director', 'Clinic director', 'Doctor', null, 'Sees all, with Global View.'),
    permissionSets: ['Fileward_User', 'Global_View'],
  },
];

function dayFromToday(days: number): string {
  return new Date(Date.now() + days * 24 * 60 * 60 * 1000).toISOString().slice(0, 10);
}

async function syncRecords(admin: ApiClient): Promise<void> {
  const put = (id: string, object: string, fields: object): Promise<unknown> =>
    admin.put(path`/records/${id}`, { json: { object, fields } });
  for (const [number, Department, Diagnosis, Born, Insured] of PATIENTS) {
    const Name = `Patient ${number}${`patient-${number}` === VIP ? ' (VIP)' : ''}`;
    await put(`patient-${number}`, 'Patient', { Name, Department, Diagnosis, Born, Insured });
  }
  for (const [index, [Subject, patient, days, Minutes]] of APPOINTMENTS.entries()) {
    await put(`appointment-${index + 1}`, 'Appointment', {
      Subject,
      Patient: `patient-${patient}`,
      Day: dayFromToday(days),
      Status: days < 0 ? 'Completed' : 'Booked',
      Minutes,
    });
  }
}

export const clinic: Story = {
  name: 'clinic',
  users: USERS,
  adminAppRoles: { Clinic: 'Nurse' },

  async populate(as) {
    await syncRecords(as('admin'));
    const doctor = as('vip-doctor');
    await setVisibility(doctor, VIP, ['VIP']);
    await updateRecord(doctor, VIP, { Diagnosis: 'Stable angina' });
    await upload(
      doctor,
      VIP,
      { name: 'Stress test results.pdf' },
      pdf('Stress test results', [
        'Chest pain began after seven minutes and eased with rest.',
        'The findings point to stable angina.',
      ]),
    );
    await upload(
      as('ward-nurse'),
      'patient-1001',
      { name: 'X-ray report.pdf' },
      pdf('X-ray report', ['No fracture. Rest the wrist for two weeks.']),
    );
  },
};
