/** An iframe that shows the snippet of `link` in the compact layout. */
export function embedCode(link: string): string {
  const url = new URL(link);
  url.search = "?embed";
  const address = url.href.replaceAll("&", "&amp;");
  return `<iframe src="${address}" title="Stowaway" width="100%" height="560" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
}
