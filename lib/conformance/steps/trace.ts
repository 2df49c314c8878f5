import { hasLoneSurrogate, type Request } from "../subject/protocol.js";
import { traceForm } from "./forms.js";
import { tracePattern } from "./patterns.js";
import { algorithm, Trace } from "./step.js";
import { traceURL } from "./url-class.js";

/** The class takes each string as a `USVString`, in which a lone surrogate becomes U+FFFD. */
const CONVERSION = algorithm("https://url.spec.whatwg.org/#url-class");

export const LONE_SURROGATE = "a lone surrogate";

/** The steps that the standard takes for a request. It depends on no subject, and leaves out `calls`. */
export function traceOf(request: Request): Trace {
  const trace = new Trace();
  if ("query" in request) traceForm(trace, request.query);
  else if ("pattern" in request) tracePattern(trace, request);
  else traceURL(trace, request);
  if (hasLoneSurrogate(request)) trace.take(CONVERSION, LONE_SURROGATE);
  return trace;
}
