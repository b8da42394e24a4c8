/** A PDF with one page for each content stream. `trailer` is added to its trailer dictionary. */
export function pdfFile(contents, trailer = '') {
  const font = '<< /Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
  const kids = contents.map((_, index) => `${3 + 2 * index} 0 R`).join(' ');
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Kids [${kids}] /Count ${contents.length} >>`,
    ...contents.flatMap((content, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 400] /Resources ${font} /Contents ${4 + 2 * index} 0 R >>`,
      `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ]),
  ];
  let text = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, 'latin1');
}

/** The content of a page that shows one line of text. */
export const textPage = (text) => `BT /F1 12 Tf 20 350 Td (${text}) Tj ET`;

/** The content of a page whose lower half is red, and which has no text. */
export const DRAWN_PAGE = '1 0 0 rg 0 0 300 200 re f';

const KEY = `<${'ab'.repeat(32)}>`;
/** A trailer that asks for a password. */
export const LOCKED = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${KEY} /U ${KEY} >> /ID [<01> <01>]`;
