import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Core's folders, lowest first. Each may import only from those before it. docs/architecture.md gives their jobs. */
const CORE_LAYERS = [
  ...['base', 'engine', 'curve', 'guards', 'values', 'api', 'input', 'context', 'records', 'operations', 'bulk'],
  ...['provider', 'hazmat', 'compat', 'formats', 'keys', 'zod'],
];

/** @type {(files: string, allowed: string[]) => import('eslint').Linter.Config} */
const importsOnlyFrom = (files, allowed) => ({
  files: [`packages/core/src/${files}`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(@secp-kit/|secp-kit|\\.\\./(?!(${allowed.join('|')})/))`,
            message: 'A folder of core imports only from those before it in CORE_LAYERS, in eslint.config.js.',
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['**/dist', '**/build'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-undef': 'off', // The type checker knows the globals better.
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  importsOnlyFrom('*/*.ts', []), // A new folder must take its place in the order.
  CORE_LAYERS.map((folder, index) => importsOnlyFrom(`${folder}/*.ts`, CORE_LAYERS.slice(0, index))),
  {
    // React Native's preset refuses static blocks, and Hermes or jsdom lacks each of these globals and methods.
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/conformance/**'],
    rules: {
      'no-restricted-syntax': ['error', 'StaticBlock'],
      'no-restricted-properties': ['error', { property: 'at' }],
      'no-restricted-globals': ['error', 'TextEncoder', 'TextDecoder', 'atob', 'btoa', 'Buffer', 'performance'],
    },
  },
  {
    files: ['**/*.{js,mjs,cjs}'], // Typed through JSDoc.
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['**/test/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
