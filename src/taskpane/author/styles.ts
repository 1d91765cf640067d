import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

export const useAuthorStyles = makeStyles({
  stack: { display: "grid", gap: tokens.spacingVerticalS, gridTemplateColumns: "minmax(0, 1fr)" },
  fields: { display: "grid", gap: tokens.spacingVerticalM, gridTemplateColumns: "minmax(0, 1fr)" },
  row: { display: "flex", alignItems: "center", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
  list: { listStyleType: "none", margin: 0, padding: 0 },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  quiet: { color: tokens.colorNeutralForeground2 },
  box: {
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    padding: tokens.spacingHorizontalS,
  },
  entry: {
    display: "grid",
    flexGrow: 1,
    minWidth: 0,
    justifyContent: "stretch",
    textAlign: "start",
    fontWeight: tokens.fontWeightRegular,
    paddingInline: tokens.spacingHorizontalS,
  },
  text: { whiteSpace: "pre-wrap", margin: 0 },
  cyan: { backgroundColor: tokens.colorPaletteLightTealBackground2, color: tokens.colorNeutralForeground1 },
});
