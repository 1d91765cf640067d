import { webPage } from "../../document/web-page";
import { createDocument } from "../../docx/create/create";
import { reportOf } from "../../review/report";
import { download } from "../files";
import { keyOf, type ReviewState } from "./useReview";

export function stemOf(name: string): string {
  return name.replace(/\.\w+$/, "") || "contract";
}

export function exportReport(type: "docx" | "html", { analysis, decided, brief }: ReviewState, name: string): void {
  const own = [...decided].flatMap(([key, each]) => (key === keyOf(analysis!, each.finding) ? each : []));
  const report = reportOf(analysis!.review, name || "the contract", { decided: own, author: brief.author });
  download(`${stemOf(name)}-review.${type}`, type === "docx" ? createDocument(report) : webPage(report));
}
