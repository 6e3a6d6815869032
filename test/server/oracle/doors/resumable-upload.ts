import { changeSomething } from '../changes.js';
import { someFiles } from '../expectations.js';
import { mayEditFile, seesFile } from '../model/files.js';
import { turnedAwayWith } from '../model/users.js';
import type { Door } from '../visit.js';

const BEGIN = 'POST /uploads';
const SEND = 'PATCH /uploads/{id}';

const TUS = { 'Tus-Resumable': '1.0.0' };
const CHUNK = { ...TUS, 'Upload-Offset': '0', 'Content-Type': 'application/offset+octet-stream' };

/** An upload that was allowed to begin is judged again when it ends. */
export default {
  routes: [BEGIN, SEND],
  share: 0.2,
  writes: true,
  async check(visit) {
    for (const { file, id, visible } of someFiles(visit)) {
      const body = `Paper ${file.word}, resumed`;
      const headers = {
        ...TUS,
        'Upload-Length': `${body.length}`,
        'Upload-Metadata': `fileId ${btoa(id)}`,
      };
      const refusals = { 404: !visible, 403: visible && !mayEditFile(visit.reader, file) };
      const begun = await visit.write(BEGIN, { headers }, { visible: true, refusals });
      if (!begun) continue;

      const { reader, write } = await changeSomething(visit);
      const upload = { id: begun.headers.get('Location')?.split('/').at(-1), body, headers: CHUNK };
      const turnedAway = turnedAwayWith(reader);
      const now = turnedAway
        ? { [turnedAway]: true }
        : { 404: !seesFile(reader, file), 403: !mayEditFile(reader, file) };
      await write(SEND, upload, { visible: true, refusals: now }, () => file.contents.push(body));
    }
  },
} satisfies Door;
