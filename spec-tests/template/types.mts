// Compiled, never run.

import { URL as OurURL, URLSearchParams as OurParams } from "evergreen-url";
import { url, type TemplateValue } from "evergreen-url/template";

declare const maybe: string | undefined;
const segments = ["a", 1] as const;

export const link: string = url`/${"a"}/${1}/${1n}/${true}/${segments}`;
export const values: TemplateValue[] = [
  new OurURL("a:b"),
  new URL("a:b"),
  new OurParams(),
  new URLSearchParams(),
];

export const refused = [
  // @ts-expect-error It may be undefined.
  url`/${maybe}`,
  // @ts-expect-error Null is no value.
  url`/${null}`,
  // @ts-expect-error Nor is an object.
  url`/?${{ a: 1 }}`,
  // @ts-expect-error Nor is a date.
  url`/${new Date()}`,
  // @ts-expect-error Nor is a form.
  url`/?${new FormData()}`,
  // @ts-expect-error An array holds only scalars.
  url`/${[["a"]]}`,
  // @ts-expect-error It is a tag, and by now the values would be part of the text.
  url(`/${"a"}`),
];
