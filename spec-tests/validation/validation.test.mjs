import assert from "node:assert/strict";
import { isValidURLString, parseURL, parseURLWithValidationErrors } from "evergreen-url";
import { check } from "evergreen-url/validation";
import { generateAbsoluteURL } from "../../build/lib/conformance/diff/generate.js";
import { EXPLANATIONS } from "../../build/lib/validation/explanations.js";
import { repeat, same } from "../support/seeded.mjs";

const FATAL = true;

/** The name, the input with "▸" before the error's place, whether it is fatal, and the base. */
const CASES = [
  ["domain-to-ASCII", "https://▸exa%23mple.org", FATAL],
  ["domain-to-ASCII", "https://u@▸a_b.org"],
  ["domain-percent-encoded", "https://exam▸%70le.org"],
  ["host-invalid-code-point", "foo://exa▸[mple.org", FATAL],
  ["IPv4-empty-part", "https://127.0.0.1▸./"],
  ["IPv4-too-few-parts", "https://▸1.2.3/"],
  ["IPv4-too-many-parts", "https://1.2.3.4.▸5/", FATAL],
  ["IPv4-non-numeric-part", "https://1.▸test.42", FATAL],
  ["IPv4-non-decimal-part", "https://127.0.▸0x0.1"],
  ["IPv4-non-decimal-part", "https://▸%3127.0.0x0.1"],
  ["IPv4-out-of-range-part", "https://255.255.▸4000.1", FATAL],
  ["IPv4-out-of-range-part", "https://1.▸256"],
  ["IPv4-non-ASCII-input", "https://▸\uff11.2.3.4"],
  ["IPv6-unclosed", "https://[::1▸", FATAL],
  ["IPv6-invalid-compression", "https://[▸:1]", FATAL],
  ["IPv6-too-many-pieces", "https://[1:2:3:4:5:6:7:8:▸9]", FATAL],
  ["IPv6-multiple-compression", "https://[1::1:▸:1]", FATAL],
  ["IPv6-invalid-code-point", "https://[1:2:3▸!:4]", FATAL],
  ["IPv6-too-few-pieces", "https://[1:2:3▸]", FATAL],
  ["IPv6-piece-leading-zero", "https://[::▸01]"],
  ["IPv4-in-IPv6-too-many-pieces", "https://[1:1:1:1:1:1:1:▸127.0.0.1]", FATAL],
  ["IPv4-in-IPv6-invalid-code-point", "https://[ffff::127.0.▸xyz.1]", FATAL],
  ["IPv4-in-IPv6-out-of-range-part", "https://[ffff::127.0.0.▸4000]", FATAL],
  ["IPv4-in-IPv6-too-few-parts", "https://[ffff::127.0.0▸]", FATAL],
  ["invalid-URL-unit", "https://example.org/\u{1F4A9}?▸%s"],
  ["invalid-URL-unit", "▸ https://example.org "],
  ["invalid-URL-unit", "https://example.org▸ "],
  ["invalid-URL-unit", "ht▸\ntps://example.org"],
  ["invalid-URL-unit", "foo://a▸{"],
  ["special-scheme-missing-following-solidus", "https:▸example.org"],
  ["special-scheme-missing-following-solidus", "file:▸c:/x"],
  ["special-scheme-missing-following-solidus", "https://▸/example.org"],
  ["missing-scheme-non-relative-URL", "▸example.org", FATAL],
  ["invalid-reverse-solidus", "https://example.org/a▸\\b"],
  ["invalid-credentials", "https://user▸@example.org"],
  ["host-missing", "https://user:pass@▸", FATAL],
  ["port-out-of-range", "https://example.org:▸70000", FATAL],
  ["port-invalid", "  ht\ttps://exam\nple.org:7\t▸z", FATAL],
  ["file-invalid-Windows-drive-letter", "▸c|/path", false, "file:///c:/"],
  ["file-invalid-Windows-drive-letter-host", "file://▸c:"],
];

describe("validation errors", () => {
  for (const [name, marked, fatal = false, base] of CASES) {
    it(`${name} in ${JSON.stringify(marked)}`, () => {
      const { href, errors } = check(marked.replace("▸", ""), base);
      const error = errors.find((each) => each.name === name);
      assert.deepEqual(
        [error.position, error.fatal, href === null],
        [marked.indexOf("▸"), fatal, fatal],
      );
    });
  }

  it("each has a case", () => {
    assert.deepEqual(
      [...new Set(CASES.map(([name]) => name))].sort(),
      Object.keys(EXPLANATIONS).sort(),
    );
    assert.equal(Object.keys(EXPLANATIONS).length, 31);
  });

  it("lie within the input, and only the last is fatal (seeded)", () => {
    repeat(10000, (random) => {
      const input = generateAbsoluteURL(random);
      const { href, errors } = check(input);
      same(
        errors.map(({ position, fatal }) => [position >= 0 && position <= input.length, fatal]),
        errors.map((_, i) => [true, href === null && i === errors.length - 1]),
        input,
      );
    });
  });

  it("count a lone surrogate, which is no URL code point", () => {
    for (const start of ["https://a.test/", "https://a.test/?", "https://a.test/#", "a:", "a://"]) {
      for (const [text, isValid] of [
        ["\ud800", false],
        ["\udfff\ud800", false],
        ["\ud800\udc00", true],
      ]) {
        assert.equal(isValidURLString(start + text), isValid);
        assert.equal(check(start + text).errors[0]?.position, isValid ? undefined : start.length);
      }
    }
  });

  it("name the limit when that is the cause", () => {
    assert.match(check(`https://${"é".repeat(3000)}`).errors[0].explanation, /limit of 2048/);
  });

  it("need a base that parses", () => {
    assert.throws(() => check("/", "nonsense"), /Invalid URL base/);
  });

  it("are not collected by a later parse", () => {
    const { validationErrors } = parseURLWithValidationErrors("https://h.test/");
    parseURL("https://h.test/%");
    assert.deepEqual(validationErrors, []);
  });
});
