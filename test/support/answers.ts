const SAMPLES = {
  number: "7",
  money: "1234",
  percent: "5",
  date: "2027-03-15",
  duration: "2 years",
  email: "zqx@example.com",
};

/** An answer to every question. Without `random`, every passage is kept and the first alternative taken. */
export function answerAll(questions, random = undefined) {
  const answer = (question) => {
    if (question.type === "list") {
      const item = () =>
        question.fields ? Object.fromEntries(question.fields.map((field) => [field.id, answer(field)])) : "Zqx";
      return Array.from({ length: random ? random.below(4) : 2 }, item);
    }
    if (question.type === "multichoice") return question.options.slice(0, 1);
    if (question.options) return random ? random.pick(question.options) : question.options[0];
    if (question.type === "boolean") return !random || random.chance(0.5);
    return SAMPLES[question.type] ?? "Zqx & <Söhne>";
  };
  return new Map(questions.map((question) => [question.id, answer(question)]));
}
