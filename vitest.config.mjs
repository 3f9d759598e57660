import { defineConfig } from "vitest/config";

export default defineConfig({
    test: {
        include: ["{test,rules,codemods}/**/*.test.ts"],
        // Many cases run a C++ compiler; the limit only catches a hang.
        testTimeout: 300_000,
        hookTimeout: 300_000,
        // Sharing modules between test files spares each one loading the parsers again.
        isolate: false,
        // The default leaves a core idle, which is half of a small machine.
        maxWorkers: "100%",
    },
});
