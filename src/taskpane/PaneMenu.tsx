import {
  Button,
  Menu,
  MenuDivider,
  MenuGroup,
  MenuGroupHeader,
  MenuItem,
  MenuItemCheckbox,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import { MoreHorizontal20Regular } from "@fluentui/react-icons";
import { type ReactElement, use } from "react";
import { answersJson } from "../template/answers";
import { chooseFile, download } from "./files";
import type { SessionState } from "./fill/useSession";
import { BrandContext } from "./mount";
import { withVersion } from "./profile/profile";
import { t } from "./text/t";
import { type Tool, TOOLS } from "./tools";

interface Props {
  readonly state: SessionState;
  readonly track: boolean;
  readonly canTrack: boolean;
  readonly onTrack: (on: boolean) => void;
  readonly onTool: (tool: Tool) => void;
  /** Something is about to change the questions or their answers. */
  readonly onAnswers: () => void;
  readonly onSelfCheck?: () => void;
}

export function PaneMenu({
  state: { session, actions },
  track,
  canTrack,
  onTrack,
  onTool,
  onAnswers,
  onSelfCheck,
}: Props): ReactElement {
  const { name, fault } = use(BrandContext);
  const load = (action: (bytes: Promise<Uint8Array>) => void): void =>
    chooseFile(".json", (_, bytes) => {
      onAnswers();
      action(bytes);
    });
  const exportAnswers = (): void =>
    download("answers.json", JSON.stringify(withVersion(Object.entries(answersJson(session!.answers))), undefined, 2));
  return (
    <Menu
      hasCheckmarks
      checkedValues={{ track: track ? ["on"] : [] }}
      onCheckedValueChange={(_, { checkedItems }) => onTrack(checkedItems.length > 0)}
    >
      <MenuTrigger disableButtonEnhancement>
        <Button appearance="subtle" icon={<MoreHorizontal20Regular />} aria-label={t("Menu")} />
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          <MenuGroup>
            <MenuGroupHeader style={{ height: "auto", minHeight: 32 }}>
              {fault ? `${name}: ${t(fault)}` : name}
            </MenuGroupHeader>
            <MenuItemCheckbox
              name="track"
              value="on"
              disabled={!canTrack}
              subText={canTrack ? undefined : t("Set this in Word’s Review tab")}
            >
              {t("Fill in as tracked changes")}
            </MenuItemCheckbox>
            <MenuItem onClick={actions.reread}>{t("Read the document again")}</MenuItem>
          </MenuGroup>
          {session && (
            <>
              <MenuDivider />
              <MenuItem onClick={() => load(actions.loadAnswers)}>{t("Import answers…")}</MenuItem>
              <MenuItem disabled={!session.answers.size} onClick={exportAnswers}>
                {t("Export answers")}
              </MenuItem>
              <MenuItem onClick={() => load(actions.loadSettings)}>{t("Use a settings file…")}</MenuItem>
              <MenuDivider />
              {TOOLS.map((tool) => (
                <MenuItem key={tool.title} onClick={() => onTool(tool)}>
                  {t(tool.title)}
                </MenuItem>
              ))}
            </>
          )}
          {onSelfCheck && <MenuItem onClick={onSelfCheck}>{t("Self-check")}</MenuItem>}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
