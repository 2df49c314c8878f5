// Generates templates and their values, as data for outcomes.cjs.

const words = (text) => text.split(" ");

/** In a generated template, this stands for a value. */
const HOLE = "§";

const STRINGS = [
  ...words("a a b B 7 80 443 0 080 65536 -x a-b a_b a.b  . . .. .. ... %2e 2e e % %41 41 / // \\"),
  ...words("a/b ../x ? # @ : & = + ' ; | C xn--a 0x7f é 💩 \u212a 。 \ud83d \udca9 http: //e.test"),
  ...[" ", " a ", "\t", ".\n.", "\0", "a\x7f", "\uffff", "\u{10ffff}"],
];
const BASES = words(
  "https://b.test https://b.test/v1 https://u:p@b.test:8/v1/ https://b.test/v1// file:/// file:///C: app://h app:// app:/ app:/.//x https://b.test/? https://b.test/#f mailto:a data:,a javascript://h/",
);

function generateScalar(random) {
  return random.oneIn(8) ? random.pick([0, 8080, -1, 1.5, true, false]) : random.pick(STRINGS);
}

function generateValue(random) {
  switch (random.below(20)) {
    case 0:
    case 1:
      return random.several(0, 3, () => generateScalar(random));
    case 2:
      return { url: random.pick(BASES) };
    case 3:
    case 4:
      return { params: random.several(0, 2, () => [random.pick(STRINGS), random.pick(STRINGS)]) };
    case 5:
      return random.pick([null, {}, { href: "https://e.test/" }, [[]]]);
    default:
      return generateScalar(random);
  }
}

const STARTS = words(
  "   § § § https:// https:// https:// HTTP:// // app:// file:// file:/// https: https:/ https:/// \\\\ /\\ app: app:/ file: mailto: ./ ../ h§p:// data: Java\tscript:",
);
const CREDENTIALS = words("       §@ §:§@ u:§@ a@§@ u\\§@");
const HOSTS = words(
  "h.test h.test h.test a.example.com §.example.com §.example.com. api-§.§.example.com §§.h.test §.localhost § §.com §example.com example.§ example.com§ 10.§.0.1 §.0.0x1 [::1] [::§] [::1]§ §ü.example.com §.%61.com",
);
const PORTS = words("     :8 :§ :§ :8§ :§§");
const PATH = words("/ / / / / / § § § § /§ /§ a . .. %2e %2E % %2 \\ : | C é \t \n");
const QUERY = words("§ § § & & = a §=§ a=§ &§ ? % + /..");
const BLANKS = ["", "", "", "", "", "", " ", "\n  ", "\0"];

/** Most are shaped like URLs, with a value in any place. Some are a mere jumble. */
function generateTemplate(random) {
  const run = (pieces, max) => random.several(0, max, () => random.pick(pieces)).join("");
  if (random.oneIn(10)) return run([...STARTS, ...HOSTS, ...PORTS, ...PATH, ...QUERY, "#", "@"], 6);
  const start = random.pick(STARTS);
  const hasAuthority = /[/\\]{2}$|^https:/.test(start) && start !== "file:///";
  return [
    random.pick(BLANKS),
    start,
    hasAuthority ? `${random.pick(CREDENTIALS)}${random.pick(HOSTS)}${random.pick(PORTS)}` : "",
    hasAuthority && !random.oneIn(10) ? "/" : "",
    run(PATH, 4),
    random.oneIn(2) ? `?${run(QUERY, 3)}` : "",
    random.oneIn(4) ? `#${run(QUERY, 2)}` : "",
    random.pick(BLANKS),
  ].join("");
}

export function generateCase(random) {
  const texts = generateTemplate(random).split(HOLE);
  // One bad value is enough to throw, so most must be harmless for the others to be seen.
  const values = texts.slice(1).map((_, i) => {
    if (i === 0 && /^[\0- ]*$/.test(texts[0]) && !random.oneIn(10))
      return { url: random.pick(BASES) };
    return random.oneIn(3) ? "8" : generateValue(random);
  });
  return { texts, values };
}
