/** The only file that uses `@microsoft/office-js-helpers`, which is archived. */
import { PlatformType, Utilities } from "@microsoft/office-js-helpers";

const PLATFORM_NAMES = new Map<string, string>([
  [PlatformType.PC, "Windows"],
  [PlatformType.MAC, "Mac"],
  [PlatformType.IOS, "iPad"],
  [PlatformType.OFFICE_ONLINE, "the web"],
]);

export function platformName(): string {
  return `Word on ${PLATFORM_NAMES.get(Utilities.platform) ?? "an unknown platform"}`;
}
