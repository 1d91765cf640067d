/** Asks for a file. Call it from a click or a key press; `onFile` is not called if the user cancels. */
export function chooseFile(accept: string, onFile: (name: string, bytes: Promise<Uint8Array>) => void): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", accept });
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) onFile(file.name, bytesOf(file));
  };
  picker.click();
}

export async function bytesOf(content: Blob | Response): Promise<Uint8Array> {
  return new Uint8Array(await content.arrayBuffer());
}

export function download(name: string, content: Uint8Array<ArrayBuffer> | string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([content])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
