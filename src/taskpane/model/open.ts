import { connect } from "../../ai/client";
import type { Model } from "../../ai/model";
import { secretsOf } from "../../assist/secrets";
import type { Host } from "../../document/host";
import { type Contract, readContract } from "../../review/contract";
import { fromSnapshot } from "../../review/text/source";
import { record } from "../audit/record";
import type { SavedModel } from "./saved";

/** The model for one task, which `signal` cancels. */
export async function openModel(
  saved: SavedModel,
  host: Host,
  others: readonly Contract[],
  signal: AbortSignal,
): Promise<Model> {
  return connect(saved, {
    signal,
    secrets: saved.masks ? secretsOf([readContract(fromSnapshot(await host.read())), ...others]) : undefined,
    onRequest: (detail) => record({ action: "model", document: host, detail }),
  });
}
