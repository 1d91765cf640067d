// Runs a TypeScript file that imports from `src`: node scripts/train/run.mjs scripts/train/clauses.ts
import { requireTypeScript } from "../typescript.mjs";

// Tests start the command line this way, and must leave the developer's own audit log alone.
process.env.ENGROSS_AUDIT_LOG ||= "off";
process.argv.splice(1, 1);
requireTypeScript(process.argv[1]);
