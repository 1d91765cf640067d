import { UserError } from "../../document/errors";
import { command } from "../command";

export const proposeCommand = command({
  summary: "not available",
  options: {},
  run: () => Promise.reject(new UserError("This command is not available.")),
});
