const UNSPACED_ASCII = /^[!-~]*$/;
const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A whole number in raised characters, such as ⁻³. */
export function superscript(power: number): string {
  return String(power).replace(/./g, (digit) =>
    digit === "-" ? "⁻" : SUPERSCRIPT_DIGITS.charAt(Number(digit)),
  );
}

/** Drops what cannot be seen, and makes each run of any kind of space one plain space. */
export function visibleText(text: string): string {
  if (UNSPACED_ASCII.test(text)) return text;
  return text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function latinDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((first) => code >= first && code <= first + 9);
  return zero === undefined ? digit : String(code - zero);
}

/** Gives each sign in a typed quantity one form: "−３·10⁻²" becomes "-3·10^-2". */
export function plainCharacters(text: string): string {
  if (UNSPACED_ASCII.test(text)) return text;
  return visibleText(
    visibleText(text)
      // These come first because normalising would turn 10² into 102, 2½ into 21/2 and º into o.
      .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹⁄])/g, "^$&")
      .replace(/\^(?: ?\^)|(?<=\d ?[-−])\^(?=[⁰¹²³⁴-⁹])/g, (found) => (found.length > 1 ? "^" : "^^"))
      .replace(/(?<=\d)(?:[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+⁄)/g, " $&")
      .replace(/[₀-₉]+/g, (digits, at: number, whole: string) =>
        whole[at - 1] === "⁄" ? digits : `_${digits}`,
      )
      .replace(/[º˚∘]/g, "°")
      .replace(/[‘’′´]/g, "'")
      .replace(/[“”″]/g, '"')
      .normalize("NFKC")
      .replace(/[\p{Pd}−˗⁃➖ー─]/gu, "-")
      .replace(/-\^\^/g, "^-")
      .replace(/[⁄∕÷]/g, "/")
      .replace(/[⋅∙•・]/g, "·")
      .replace(/[✕✖⨯⨉]/g, "×")
      .replace(/∗/g, "*")
      .replace(/[٫。]/g, ".")
      .replace(/٬/g, "'")
      .replace(/(?![0-9])\p{Nd}/gu, latinDigit),
  );
}
