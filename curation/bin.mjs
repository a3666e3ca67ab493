#!/usr/bin/env node
import { run } from "../build/compile.mjs";

await run(new URL("cli/main.ts", import.meta.url));
