/** The only file that uses `@microsoft/office-js-helpers`, which is archived. */
import { HostType, PlatformType, Utilities } from "@microsoft/office-js-helpers";

const PLATFORM_NAMES = new Map<string, string>([
  [PlatformType.PC, "Windows"],
  [PlatformType.MAC, "Mac"],
  [PlatformType.IOS, "iPad"],
  [PlatformType.OFFICE_ONLINE, "the web"],
]);

/** Waits for Office.js. False in a plain browser, and when Microsoft's script did not load. */
export async function runsInWord(): Promise<boolean> {
  if (typeof Office === "undefined") return false;
  await Office.onReady();
  return Utilities.host === HostType.WORD;
}

export function platformName(): string {
  return `Word on ${PLATFORM_NAMES.get(Utilities.platform) ?? "an unknown platform"}`;
}
