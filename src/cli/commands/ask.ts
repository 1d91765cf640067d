import { UserError } from "../../document/errors";
import { command } from "../command";

export const askCommand = command({
  summary: "not available",
  options: {},
  run: () => Promise.reject(new UserError("This command is not available.")),
});
