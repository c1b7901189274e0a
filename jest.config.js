// Run some tests alone with `npx jest PATH`. Only tests under test/browser start a build.
const shared = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  // Each file is only transpiled, which keeps tests quick; `npm run typecheck` checks the types.
  transform: {
    "\\.[jt]sx?$": [
      "ts-jest",
      {
        tsconfig: {
          target: "ES2022",
          module: "CommonJS",
          jsx: "react-jsx",
          allowJs: true,
          esModuleInterop: true,
          isolatedModules: true,
        },
      },
    ],
  },
  // The Office packages depend on these two, which ship only as ES modules.
  transformIgnorePatterns: [
    "[/\\\\]node_modules[/\\\\](?!(.*[/\\\\])?(uuid|strip-bom)[/\\\\])",
    "[/\\\\]dist[/\\\\]",
  ],
  // Looking up a global through Jest's sandbox is slow enough to dominate numerical code.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "Float64Array"],
};

module.exports = {
  // This only ends a test that hangs: none measures time.
  testTimeout: 240_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.{ts,tsx}"],
      testPathIgnorePatterns: ["<rootDir>/test/browser/"],
    },
    {
      ...shared,
      displayName: "browser",
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      globalSetup: "<rootDir>/test/browser/build.js",
    },
  ],
};
