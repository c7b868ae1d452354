/** The browser has taken the data long before this. */
const KEEP_URL_MS = 60_000;

export function download(fileName: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

/** Prints a whole page from a hidden frame. Its style goes in through the CSSOM, which the security policy allows. */
export function print(html: string): void {
  document.querySelector('iframe.print')?.remove();
  const [, css = ''] = /<style>([^]*?)<\/style>/.exec(html) ?? [];
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'print',
    hidden: true,
    srcdoc: html.replace(/<style>[^]*?<\/style>/, ''),
  });
  frame.addEventListener('load', () => {
    const view = frame.contentWindow as typeof window;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(css);
    view.document.adoptedStyleSheets = [sheet];
    view.print();
  });
  document.body.append(frame);
}
