import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

/** Matches a relative import that leaves its folder for one of the server's other folders. */
const serverFoldersExcept = (...allowed) => ({
  regex: `^(\\.\\./)+(?!\\.\\./|(${allowed.join('|')})/)[\\w-]+/`,
  message: 'Imports run one way: routes → feature logic → access → metadata → platform.',
});

export default defineConfig(
  { ignores: ['dist', 'data', 'demo-data', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{components,server,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['components/**'],
    extends: [lit['flat/recommended'], litA11y.configs.recommended],
    rules: {
      ...forbidImports({
        regex: '/server/',
        allowTypeImports: true,
        message: 'Components import only types from the server.',
      }),
      // A modal dialog must move the focus, and this is how its content says where to.
      'lit-a11y/no-autofocus': 'off',
    },
  },
  {
    files: ['server/**'],
    ignores: ['server/app.ts', 'server/**/feature.ts', 'server/**/*routes.ts'],
    rules: forbidImports({ regex: 'routes\\.js$', message: 'Only a feature lists routes.' }),
  },
  {
    files: ['server/access/**'],
    rules: forbidImports(serverFoldersExcept('access', 'metadata', 'platform')),
  },
  { files: ['server/metadata/**'], rules: forbidImports(serverFoldersExcept('platform')) },
  { files: ['server/platform/*'], rules: forbidImports(serverFoldersExcept('platform')) },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Chai states its assertions as property reads.
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
);
