#!/usr/bin/env node
// Plain JavaScript: it teaches Node to read the TypeScript that all the rest is written in.
const { register } = await import("tsx/esm/api").catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  console.error("error: Shoal's packages are not installed. In its folder, run: npm install");
  process.exit(1);
});

// Without this, tsx would obey a tsconfig.json in whichever folder the user stands in.
register({ tsconfig: false });
await import("./cli/main.ts");
