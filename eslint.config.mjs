import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default typescript.config(
  { ignores: ['dist', '.cache', '**/fixtures'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Control characters are what a parser's patterns are about.
      'no-control-regex': 'off',
      // Tree links are nullable, and the invariant that rules null out is rarely one that types can state.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Web IDL mixins reach a class through an interface of the same name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // A constructor's internal overload is kept apart, to be left out of the published types.
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['lib/**'],
    rules: {
      'no-console': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Loading on first use has to be synchronous.
    files: ['lib/entries/**', 'scripts/**', 'conformance/**', 'test/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
  },
);
