import { dirname, relative, resolve, sep } from 'node:path';

const ROUTES = /^server\/.*(routes|\/feature)\.[jt]s$/;
const ASSEMBLY = /^server\/(cli\/|(app|features|fileward|index)\.[jt]s$)/;

const under = (...folders) => new RegExp(`^(${folders.join('|')})/`);

/** A layer, which imports only from itself and from the folders below it. */
const layer = (folder, ...below) => ({
  forbids: ({ from, to }) => under(folder).test(from) && !under(folder, ...below).test(to),
  reason: `${folder} imports only from ${[folder, ...below].join(', ')}.`,
});

/** Each judges one import by the paths, from the project's root, of the two modules. */
const BOUNDARIES = [
  layer('server/platform'),
  layer('server/metadata', 'server/platform'),
  layer('server/access', 'server/metadata', 'server/platform'),
  layer('server', 'components/client', 'components/public-link'),
  layer('components/client', 'server'),
  layer('components/ui', 'components/client'),
  layer('test/server/oracle/model'),
  {
    forbids: ({ from, to }) => /^components\/(?!client\/)/.test(from) && !/^components\//.test(to),
    reason: 'Components know the server only through components/client.',
  },
  {
    forbids: ({ from, to, typesOnly }) =>
      under('components').test(from) && under('server').test(to) && !typesOnly,
    reason: 'The client takes only types from the server: use `import type`.',
  },
  {
    forbids: ({ from, to }) =>
      under('server').test(from) && ROUTES.test(to) && !ROUTES.test(from) && !ASSEMBLY.test(from),
    reason: 'Routes import feature logic, and never the reverse.',
  },
  {
    forbids: ({ from, to }) =>
      under('server').test(from) && ASSEMBLY.test(to) && !ASSEMBLY.test(from),
    reason: 'A feature does not import what assembles or starts the server.',
  },
];

/** Why an import is not allowed, or undefined if it is. */
export function objectionTo(dependency) {
  return BOUNDARIES.find(({ forbids }) => forbids(dependency))?.reason;
}

/** An ESLint rule. It resolves each path, since `../files/` means another folder at each depth. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const fromRoot = (file) =>
      relative(resolve(import.meta.dirname, '..'), file).replaceAll(sep, '/');
    const check = ({ type, source, importKind, exportKind }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = objectionTo({
        from: fromRoot(context.filename),
        to: fromRoot(resolve(dirname(context.filename), source.value)),
        typesOnly: type === 'TSImportType' || (importKind ?? exportKind) === 'type',
      });
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
