import assert from 'node:assert/strict';
import { previewImpact } from '../../components/client/index.js';
import { medians } from './measure.js';
import { permittedRoles, rule, seededFiles } from './org.js';
import { costRow, showTime, type Row } from './results.js';
import type { ServerProcess } from './server-process.js';
import type { Workbench } from './workbench.js';

/** Category 0 moves to the roles of category 1, so nearly every user gains or loses files. */
const SWAPPED = rule(0, permittedRoles(1));

function swapAndRestore(server: ServerProcess): () => Promise<void> {
  let turn = 0;
  return () => server.deploy([turn++ % 2 === 0 ? SWAPPED : rule(0)]);
}

function filesGainedBy(userId: string, count: number): number {
  let gained = 0;
  for (const { category, privateOwner } of seededFiles(count)) {
    if (category === 0 && (privateOwner ?? userId) === userId) gained++;
  }
  return gained;
}

export async function* rules(bench: Workbench): AsyncGenerator<Row> {
  const serve = async (count: number): Promise<ServerProcess> =>
    bench.serve(await bench.org('files', count));
  const [thousand, tenth, million] = [
    await serve(1000),
    await serve(100_000),
    await serve(1_000_000),
  ];

  // An even number of turns, the warm-up included, leaves the rule as it was.
  const deploying = await medians(
    { thousand: swapAndRestore(thousand), million: swapAndRestore(million) },
    { rounds: 21 },
  );
  yield costRow(
    'Deploying a rule over 1,000,000 files',
    deploying.million,
    ['Over 1,000', deploying.thousand],
    1.5,
  );

  const preview = ({ admin }: ServerProcess) => previewImpact(admin, { records: [SWAPPED] });
  const gained = (await preview(million)).users.find(({ id }) => id === 'user-1')?.filesGained;
  assert.equal(gained, filesGainedBy('user-1', 1_000_000));
  const previewing = await medians({
    tenth: () => preview(tenth),
    million: () => preview(million),
  });
  const work = 'Impact preview: 1,000,000 files, 10,000 users';
  yield costRow(work, previewing.million, ['100,000 files', previewing.tenth], 2);
  yield {
    work,
    measured: showTime(previewing.million),
    figure: previewing.million / 1000,
    unit: 's',
    target: { atMost: 2 },
  };
}
