/** Takes the words that a spreadsheet shows for true and false in English, German and French, too. */
export function readYesNo(text: string): boolean | undefined {
  if (/^(?:true|yes|y|keep|1|x|ja|oui|wahr|vrai)$/i.test(text.trim())) return true;
  return /^(?:false|no|n|remove|drop|0|nein|non|falsch|faux)$/i.test(text.trim()) ? false : undefined;
}
