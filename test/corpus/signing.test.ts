import { readFileSync } from "node:fs";
import { FileHost } from "../../src/docx/file-host";
import { anchoredCopy } from "../../src/signing/copy";
import { anchorsFor } from "../../src/signing/list";
import { SERVICES } from "../../src/signing/services";
import { signersOf } from "../../src/signing/signers";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { structuralFaults, textsOf } from "../support/inspect";
import { corpus } from "../support/shared";

/** The places to sign that are found, model-checked against the text. A file that is not listed gives none. */
const PLACES = {
  "bonterms-mutual-nda-cover.docx": 2,
  "bonterms-psa-cover.docx": 2,
  "cayman-foundation-bylaws-tracked.docx": 2,
  "commonpaper-ai-addendum.docx": 2,
  "commonpaper-csa-with-sla.docx": 4,
  "commonpaper-data-processing-agreement.docx": 2,
  "commonpaper-design-partner-agreement.docx": 2,
  "commonpaper-letter-of-intent.docx": 2,
  "commonpaper-mutual-nda.docx": 2,
  "commonpaper-order-form-with-sla.docx": 2,
  "commonpaper-professional-services-agreement.docx": 4,
  "nvca-certificate-of-incorporation.docx": 1,
  "nvca-stock-purchase-agreement-2014.docx": 3,
  "nvca-stock-purchase-agreement.docx": 2,
  "one-page-saft.docx": 2,
  "restricted-token-grant.docx": 13,
  "sg-investment-agreement.docx": 16,
  "stl-employee-handbook.docx": 1,
  "stl-nda-form-fields.docx": 2,
  "uk-ccs-rectification-plan.docx": 3,
  "uk-ccs-variation-form.docx": 2,
  "yc-safe-discount.docx": 2,
  "yc-safe-pro-rata-side-letter.docx": 2,
  "yc-safe-valuation-cap.docx": 2,
};

it.each(corpus("legal").map((file, i) => [...file, i]))(
  "%s, filled, has its places to sign, and takes their anchors and nothing else",
  async (name, path, i) => {
    const host = new FileHost(readFileSync(path));
    const template = scan(await host.read());
    const edits = plan(template.snapshot, evaluate(template, answerAll(template.questions)));
    const { snapshot } = await host.apply(template.snapshot, edits);
    const signers = signersOf(snapshot);
    expect(signers).toHaveLength(PLACES[name] ?? 0);
    if (!signers.length) return;

    const anchors = anchorsFor(signers, Object.keys(SERVICES)[i % 3]);
    const copy = (await anchoredCopy(snapshot, anchors)).save();
    const words = (bytes) => textsOf(bytes).join("\n").replaceAll("\u00a0", "");
    const written = words(copy);
    expect(anchors.filter(({ text }) => !written.includes(text))).toEqual([]);
    expect(anchors.reduce((all, { text }) => all.replaceAll(text, ""), written)).toBe(words(host.save()));
    expect(structuralFaults(copy)).toEqual(structuralFaults(host.save()));
  },
);
