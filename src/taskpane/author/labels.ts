import type { Relation } from "../../template/authoring/conditions";
import type { QuestionType } from "../../template/model";
import type { TextKey } from "../text/t";

export const TYPE_NAMES: Record<QuestionType, TextKey> = {
  text: "Short text",
  longtext: "Long text",
  number: "Number",
  money: "Amount of money",
  percent: "Percentage",
  date: "Date",
  duration: "Length of time",
  email: "E-mail address",
  boolean: "Yes or no",
  choice: "One of several",
  multichoice: "Any of several",
  list: "List",
};

export const RELATION_NAMES: Record<Relation, TextKey> = {
  yes: "is answered with yes",
  no: "is answered with no",
  is: "is",
  isNot: "is not",
  more: "is more than",
  atLeast: "is at least",
  less: "is less than",
  atMost: "is at most",
  after: "is after",
  before: "is before",
  given: "is filled in",
  notGiven: "is left empty",
  includes: "includes",
  excludes: "does not include",
};
