// Draws each page with pdf.js, the viewer in Firefox: node pdfjs.mjs TOOLS BOOK.pdf SCALE
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [tools, pdf, scale] = process.argv.slice(2);
const pdfjs = await import(pathToFileURL(`${tools}/node_modules/pdfjs-dist/legacy/build/pdf.mjs`));
const book = await pdfjs.getDocument({ data: new Uint8Array(readFileSync(pdf)) }).promise;
for (let number = 1; number <= book.numPages; number++) {
  const page = await book.getPage(number);
  const viewport = page.getViewport({ scale: Number(scale) });
  const { canvas } = book.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas, viewport }).promise;
  writeFileSync(`${pdf}.pdfjs-${String(number).padStart(3, "0")}.png`, canvas.toBuffer("image/png"));
}
