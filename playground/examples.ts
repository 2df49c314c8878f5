export const EXAMPLES: Record<string, [url: string, base?: string, pattern?: string]> = {
  "A bit of everything": [
    "HTTPS://me@Bücher.example:8443/a/../my file?q=caf%C3%A9&n=1#top",
    "",
    "https://:site.example:*/:file",
  ],
  Relative: ["../img/logo.png?v=2", "https://example.com/docs/guide/intro"],
  "IPv4 in disguise": ["http://0x7f.1/"],
  IPv6: ["http://[2001:DB8:0:0:0:0:0:1]:80/"],
  "Which host?": ["https://good.example\\@evil.example/"],
  "Look-alike": ["https://\u0430pple.example/caf%C3%A9"],
  "Windows file": ["file:C|\\docs\\..\\notes.txt"],
  "Opaque path": ["mailto:me@example.com?subject=Hello%20there"],
  "Browsers disagree": ["https://a b.example/"],
  "Deep link": [
    "https://shop.example/fr/products/42?ref=mail",
    "",
    "/:lang(en|fr)?/products/:id(\\d+)",
  ],
  Invalid: ["https://example.com:99999/"],
};
