// A process that appends: LOG NAME COUNT [STEP]. With STEP, it is killed at its STEP-th change to the disk.
import fs from "node:fs";
import { append } from "../../src/cli/log-file";
import { facts } from "../support/audit";

const [log, name, count, step] = process.argv.slice(2);

async function main() {
  let left = Number(step);
  for (const call of step ? ["writeFileSync", "renameSync", "writeSync", "fsyncSync"] : []) {
    const real = fs[call];
    fs[call] = (...args) => {
      if (--left) return real(...args);
      if (call === "writeSync") real(args[0], args[1], args[2], 100, args[4]);
      process.kill(process.pid, "SIGKILL");
    };
  }
  // All writers start at once.
  process.send("ready");
  await new Promise((go) => process.once("message", go));
  for (let n = 0; n < Number(count); n++) await append(log, await facts({ writer: name, n }));
  process.disconnect();
}
void main();
