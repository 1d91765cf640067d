import { parse } from "node:path";
import { understand } from "../../review/understand";
import { command } from "../command";
import { exactJson, loadPlaybook, openContract, PARTY_OPTION } from "../contracts";

export const playbookCommand = command({
  summary: "print a playbook to edit, started from a contract or from a built-in playbook's name",
  options: { party: PARTY_OPTION },
  async run(file, options, terminal) {
    if (/^[\w-]+$|\.json$/i.test(file)) {
      terminal.out(exactJson(await loadPlaybook(file), 2));
      return 0;
    }
    const { contract, warnings } = await openContract(file);
    const { startPlaybook } = await import("../../review/playbook/start");
    const playbook = startPlaybook(await understand(contract), parse(file).name, options.party);
    for (const warning of warnings) terminal.error(`${file}: ${warning}`);
    terminal.out(exactJson(playbook, 2));
    return 0;
  },
});
