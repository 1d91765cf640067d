/** What this Word can do beyond WordApi 1.3, which the manifest requires. */
const NEEDS = {
  tracking: ["WordApi", "1.4"],
  comments: ["WordApi", "1.4"],
  notes: ["WordApi", "1.5"],
  checkboxes: ["WordApi", "1.7"],
  textBoxes: ["WordApiDesktop", "1.2"],
} as const;

export type Capability = keyof typeof NEEDS;

export function can(capability: Capability): boolean {
  const [set, version] = NEEDS[capability];
  return Office.context.requirements.isSetSupported(set, version);
}

export function capabilities(): Capability[] {
  return (Object.keys(NEEDS) as Capability[]).filter(can);
}
