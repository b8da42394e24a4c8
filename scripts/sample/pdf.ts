/** The first line of each page is its heading. The text must be ASCII. */
function pageContent([heading = '', ...lines]: string[]): string {
  const shown = (line: string): string => `(${line.replace(/[\\()]/g, '\\$&')}) Tj T*`;
  const body = ['/F1 18 Tf 32 TL', shown(heading), '/F1 11 Tf 16 TL', ...lines.map(shown)];
  return ['BT 48 535 Td', ...body, 'ET'].join('\n');
}

/** A PDF of A5 pages with lines of text. It has no date in it, so its bytes never change. */
export function textPdf(pages: string[][]): Buffer {
  // Objects are numbered from 1: three shared ones, then each page and its content.
  const pageNumber = (i: number): number => 4 + 2 * i;
  const kids = pages.map((_, i) => `${pageNumber(i)} 0 R`).join(' ');
  const shared = '/MediaBox [0 0 420 595] /Resources << /Font << /F1 3 0 R >> >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Kids [${kids}] /Count ${pages.length} ${shared} >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    ...pages
      .map(pageContent)
      .flatMap((content, i) => [
        `<< /Type /Page /Parent 2 0 R /Contents ${pageNumber(i) + 1} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ]),
  ];

  let pdf = '%PDF-1.4\n';
  const entries = ['0000000000 65535 f \n'];
  objects.forEach((object, i) => {
    entries.push(`${String(pdf.length).padStart(10, '0')} 00000 n \n`);
    pdf += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const table = `xref\n0 ${entries.length}\n${entries.join('')}`;
  const trailer = `trailer\n<< /Size ${entries.length} /Root 1 0 R >>\nstartxref\n${pdf.length}`;
  return Buffer.from(`${pdf}${table}${trailer}\n%%EOF\n`, 'ascii');
}
