import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.mjs';

const NETWORK = ['fetch', 'XMLHttpRequest', 'EventSource', 'WebSocket'];

export default defineConfig(
  { ignores: ['dist', 'data', 'demo-data', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { fileward: { rules: { 'import-direction': importDirection } } },
    rules: {
      'fileward/import-direction': 'error',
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
      // A modal dialog must move the focus, and this is how its content says where to.
      'lit-a11y/no-autofocus': 'off',
    },
  },
  {
    files: ['components/**/*.ts'],
    ignores: ['components/client/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: NETWORK.map((name) => ({ name, message: 'Go through components/client.' })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: ['server/**'],
    ignores: ['server/platform/text.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        {
          property: 'normalize',
          message: 'It is quadratic on combining marks: use normalize() from platform/text.ts.',
        },
      ],
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Chai states its assertions as property reads.
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['test/**'],
    ignores: ['test/support/properties.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'fc', property: 'assert', message: 'Its seed is random: use assertProperty.' },
      ],
    },
  },
);
