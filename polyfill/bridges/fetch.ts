import { attempt, define, read, type Host } from "../host.js";
import { FORM_TYPE, isForm, toArray, wrap, type HostFunction } from "./wrap.js";

type Arguments = Host[string][];

/** Teaches `fetch`, `Request` and `Response` to send a URLSearchParams body as a form. */
export function bridgeFetch(host: Host): void {
  /** (resource, init) */
  function convertRequest(args: Arguments): Arguments {
    const init = args[1];
    if (init && isForm(host, init.body)) {
      args[1] = withFormType(
        host,
        init,
        init.headers === undefined ? read(args[0], "headers") : init.headers,
      );
      args[1].body = String(init.body);
    }
    return args;
  }

  /** (body, init) */
  function convertResponse(args: Arguments): Arguments {
    if (!isForm(host, args[0])) return args;
    return [String(args[0]), withFormType(host, args[1], read(args[1], "headers"))];
  }

  wrap(
    host,
    "fetch",
    (original) =>
      function () {
        // An error in the arguments is for the host to report, as a rejection.
        const args = toArray(arguments);
        return original.apply(this, attempt(() => convertRequest(args)) || args);
      },
  );
  wrapConstructor(host, "Request", convertRequest);
  wrapConstructor(host, "Response", convertResponse);
}

/** A copy of `init` with these headers, and the form's content type unless they have one. */
function withFormType(host: Host, init: Host | undefined, headers: Host | undefined): Host {
  const copy = assign({}, init);
  if (typeof host.Headers === "function") {
    copy.headers = new host.Headers(headers === undefined ? {} : headers);
    if (!copy.headers.has("content-type")) copy.headers.set("content-type", FORM_TYPE);
  } else {
    // The smallest fetch polyfills take only a plain object.
    copy.headers = assign({}, headers);
    if (!Object.keys(copy.headers).some((name) => /^content-type$/i.test(name)))
      copy.headers["content-type"] = FORM_TYPE;
  }
  return copy;
}

/** Inherited members count, as they do in a Web IDL dictionary. */
function assign(target: Host, source: Host | undefined): Host {
  for (const key in source) target[key] = source[key];
  return target;
}

function wrapConstructor(host: Host, name: string, convert: (args: Arguments) => Arguments): void {
  wrap(host, name, (original) => {
    const wrapper: HostFunction = function () {
      const args = convert(toArray(arguments));
      if (!(this instanceof wrapper)) return original.apply(this, args);
      const instance = new (Function.prototype.bind.apply(
        original,
        [null].concat(args) as [null],
      ))() as object;
      // For a subclass. ES5 has no `new.target`, but `this` was made from its prototype.
      const prototype = Object.getPrototypeOf(this) as object;
      return prototype === original.prototype
        ? instance
        : Object.setPrototypeOf(instance, prototype);
    };
    wrapper.prototype = original.prototype;
    attempt(() => define(original.prototype, "constructor", wrapper, false));
    return wrapper;
  });
}
