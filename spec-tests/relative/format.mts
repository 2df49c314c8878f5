// Compiled, never run.

import { URLSearchParams as OurParams } from "evergreen-url";
import { formatReference, parseReference, type ReferenceParts } from "evergreen-url/relative";

const parts: ReferenceParts = { ...parseReference("/a"), port: 8443, host: undefined };
export const link: string = formatReference(parts);
formatReference({ search: new OurParams() });
formatReference({ search: new URLSearchParams() });
formatReference(new URL("a:b"));

// @ts-expect-error This is a name of url.format's.
formatReference({ query: "a" });
// @ts-expect-error An object is no query.
formatReference({ search: { a: "1" } });
// @ts-expect-error What is absent is undefined.
formatReference({ hash: null });
