import {
  Button,
  Menu,
  MenuItem,
  MenuItemCheckbox,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import { MoreHorizontal20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { t } from "../text/t";
import { type Tool, TOOLS } from "../tools";

interface Props {
  readonly track: boolean;
  readonly canTrack: boolean;
  readonly onTrack: (on: boolean) => void;
  readonly onReread: () => void;
  readonly onSettings?: (file: File) => void;
  readonly onTool: (tool: Tool) => void;
  readonly onSelfCheck?: () => void;
}

export function PaneMenu({ track, canTrack, onTrack, onReread, onSettings, onTool, onSelfCheck }: Props): ReactElement {
  const chooseSettings = (): void => {
    const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".json" });
    picker.onchange = () => picker.files?.[0] && onSettings?.(picker.files[0]);
    picker.click();
  };
  return (
    <Menu
      hasCheckmarks
      checkedValues={{ track: track ? ["on"] : [] }}
      onCheckedValueChange={(_, { checkedItems }) => onTrack(checkedItems.length > 0)}
    >
      <MenuTrigger disableButtonEnhancement>
        <Button appearance="subtle" icon={<MoreHorizontal20Regular />} aria-label="Menu" />
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          <MenuItemCheckbox
            name="track"
            value="on"
            disabled={!canTrack}
            subText={canTrack ? undefined : "Set this in Word’s Review tab"}
          >
            Fill in as tracked changes
          </MenuItemCheckbox>
          <MenuItem onClick={onReread}>Read the document again</MenuItem>
          {onSettings && <MenuItem onClick={chooseSettings}>Use a settings file…</MenuItem>}
          {TOOLS.map((tool) => (
            <MenuItem key={tool.title} onClick={() => onTool(tool)}>
              {t(tool.title)}
            </MenuItem>
          ))}
          {onSelfCheck && <MenuItem onClick={onSelfCheck}>Self-check</MenuItem>}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
