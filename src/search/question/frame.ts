const FRAME = new RegExp(
  "^\\W*(?:please,? |(?:can|could|would) you )*" +
    "(?:(?:tell|show|remind) (?:me|us)|let (?:me|us) know|(?:i|we)(?: would|['’]d)? (?:want|need|like) to know|" +
    "do you know|find out|check(?= if| whether)|does (?:the|this) (?:contract|agreement|document) (?:say|state|indicate)(?= if| whether| that| wh| how))" +
    ",? (?!about\\b)(?:(?:if|whether|that) )?(?=\\S)",
  "i",
);

/** In “Tell me who the parties are”, nobody is asking about telling. */
export function unframed(question: string): string {
  return question.replace(FRAME, "");
}
