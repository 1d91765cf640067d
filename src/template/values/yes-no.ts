export function readYesNo(text: string): boolean | undefined {
  if (/^(?:true|yes|y|keep|1|x|ja|oui)$/i.test(text.trim())) return true;
  return /^(?:false|no|n|remove|drop|0|nein|non)$/i.test(text.trim()) ? false : undefined;
}
