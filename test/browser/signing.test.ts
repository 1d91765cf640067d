import { createHash } from "node:crypto";
import { contract, RULE } from "../signing/contract";
import { inserted, p } from "../support/build";
import { textsOf } from "../support/inspect";
import { audit, picture, withBrowser } from "./browser";
import { box, button, downloaded, fromMenu } from "./controls";

const { openPane, openWorkbench } = withBrowser();
const signature = (page, number) => page.getByRole("group", { name: `Signature ${number}` });
const get = (page, name) => downloaded(page, () => button(page, name).click());

it("lists what is left, lets the user correct the signers, and gives a copy and its list", async () => {
  const bytes = contract("The fee is [Amount].", "See [Annex Title].", "For the bank: here");
  const { page, word } = await openPane(bytes, { context: { url: "C:\\Deals\\Sale.docx" } });
  await fromMenu(page, "Prepare for signature");
  await page.getByText("Settle these 2 things").waitFor();
  await audit(page, "signing-obstacles");
  await button(page, "This is meant to stay").last().click();
  word.typeOver("[Amount]", "£5");
  await button(page, "Check again").click();

  expect(await box(signature(page, 1), "Name").inputValue()).toBe("Jo Park");
  await box(signature(page, 2), "E-mail address").fill("al");
  expect(await button(page, "Download the copy").isDisabled()).toBe(true);
  await box(signature(page, 2), "E-mail address").fill("al@birch.example");
  await word.selectText("here");
  await button(page, "Add a signature at the cursor").click();
  await box(signature(page, 3), "Name").fill("Mia Cole");
  await audit(page, "signing-signers");

  word.typeOver("goods", "wares");
  await button(page, "Download the copy").click();
  await page.getByText("The document has changed").waitFor();
  expect(await box(signature(page, 2), "E-mail address").inputValue()).toBe("al@birch.example");
  expect(await box(signature(page, 3), "Name").inputValue()).toBe("Mia Cole");
  const before = textsOf(word.save());
  const copy = await get(page, "Download the copy");
  await audit(page, "signing-done");
  const list = await get(page, "Download the list of signers");

  expect([copy.name, list.name]).toEqual(["Sale-for-signature.docx", "Sale-for-signature.signers.json"]);
  expect(textsOf(copy.bytes)).toEqual(expect.arrayContaining([`By: \\s2\\${RULE}`, "For the bank: \\s3\\here"]));
  expect(JSON.parse(list.bytes)).toMatchObject({
    sha256: createHash("sha256").update(copy.bytes).digest("hex"),
    signers: [{ name: "Jo Park" }, { email: "al@birch.example" }, { name: "Mia Cole" }],
  });
  expect(textsOf(word.save())).toEqual(before);
});

it("gets a PDF with anchors from Word, and leaves none in the document", async () => {
  const { page, word } = await openPane(contract());
  await fromMenu(page, "Prepare for signature");
  await page.getByRole("checkbox", { name: "Signature 1" }).uncheck();
  await page.getByRole("combobox", { name: "Signing service" }).selectOption("Dropbox Sign");
  await page.getByRole("radio", { name: "PDF" }).check();
  await audit(page, "signing-pdf");

  const { name, bytes } = await get(page, "Add markers, save PDF, remove them");

  expect(name).toBe("document-for-signature.pdf");
  expect(textsOf(bytes.subarray("%PDF-".length)).filter((text) => text.startsWith("By"))).toEqual([
    `By: ${RULE}`,
    `By: [sig|req|signer1]${RULE}`,
  ]);
  expect(textsOf(word.save())).toEqual(textsOf(contract()));
});

it("speaks German, and lets no tracked change stay", async () => {
  const { page } = await openPane(contract(p(inserted("Jo", "New"))), { context: { language: "de-DE" } });
  await button(page, "Menü").click();
  await page.getByRole("menuitem", { name: "Zur Unterschrift vorbereiten" }).click();

  await page.getByText("Eine nachverfolgte Änderung ist noch offen.").waitFor();
  await picture(page, "signing-german");
  expect(await page.locator("main button").allTextContents()).toEqual(["Absatz 14"]);
});

it("gives a Word file in the workbench, and says that it has no PDF", async () => {
  const page = await openWorkbench();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: /^Open/ }).first().click(),
  ]);
  await chooser.setFiles({ name: "Sale.docx", mimeType: "application/octet-stream", buffer: Buffer.from(contract()) });
  await fromMenu(page, "Prepare for signature");

  await page.getByText("A PDF cannot be made here").waitFor();
  expect(await page.getByRole("radio", { name: "PDF" }).isDisabled()).toBe(true);
  expect(textsOf((await get(page, "Download the copy")).bytes)).toContain(`By: \\s1\\${RULE}`);
});
