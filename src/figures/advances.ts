/** Character widths of STIX Two Text, so that figures can be laid out where the font cannot be opened. */

export type Face = "regular" | "italic";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

const MEASURED = `${ASCII}\u00a0°±²³⁰¹⁴⁵⁶⁷⁸⁹⁻·×−–′αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΠΣΦΨΩ`;

/** In thousandths of an em, in the order of `MEASURED`. */
const ADVANCES: Readonly<Record<Face, readonly number[]>> = {
  regular: [
    235, 283, 334, 573, 495, 692, 736, 187, 343, 343, 410, 720, 245, 315, 245, 387, 495, 495, 495, 495, 495,
    495, 495, 495, 495, 495, 245, 245, 701, 720, 701, 411, 905, 718, 618, 670, 730, 626, 588, 720, 777, 357,
    396, 702, 585, 895, 742, 737, 569, 737, 659, 504, 603, 752, 680, 944, 664, 647, 594, 347, 385, 347, 480,
    512, 222, 480, 522, 446, 539, 464, 307, 484, 577, 285, 263, 542, 283, 852, 576, 514, 537, 521, 380, 395,
    315, 570, 481, 749, 479, 483, 458, 312, 267, 312, 557, 235, 405, 720, 373, 374, 412, 343, 403, 358, 390,
    364, 374, 390, 536, 282, 655, 720, 500, 296, 561, 530, 466, 479, 381, 386, 510, 514, 259, 495, 506, 552,
    453, 390, 591, 515, 545, 392, 491, 603, 462, 620, 660, 569, 667, 738, 710, 759, 604, 718, 720, 777,
  ],
  italic: [
    225, 273, 334, 573, 495, 685, 720, 187, 340, 339, 391, 720, 242, 315, 242, 386, 495, 495, 495, 495, 495,
    495, 494, 495, 495, 495, 242, 242, 701, 720, 701, 400, 916, 681, 593, 656, 702, 614, 583, 697, 757, 343,
    398, 655, 569, 869, 714, 707, 569, 707, 620, 534, 610, 731, 640, 913, 637, 607, 606, 347, 415, 347, 480,
    512, 222, 534, 495, 408, 541, 412, 291, 451, 549, 279, 272, 499, 273, 825, 564, 485, 521, 518, 383, 367,
    298, 557, 429, 694, 453, 446, 425, 310, 267, 310, 554, 225, 398, 720, 373, 374, 412, 343, 403, 358, 390,
    364, 374, 390, 536, 277, 655, 720, 500, 284, 562, 507, 466, 469, 364, 350, 504, 513, 268, 480, 501, 555,
    473, 379, 586, 499, 525, 397, 499, 598, 467, 628, 658, 570, 633, 717, 685, 742, 614, 723, 720, 792,
  ],
};

/** Wide enough for a letter of any script, at the cost of a little spare room. */
const UNMEASURED = 1100;

const INDEX = new Map([...MEASURED].map((character, index) => [character, index]));

/** The width of a text in ems, without kerning. */
export function advanceOf(text: string, face: Face): number {
  let total = 0;
  for (const character of text) {
    const index = INDEX.get(character) ?? INDEX.get(character.normalize("NFD").charAt(0)) ?? -1;
    total += ADVANCES[face][index] ?? UNMEASURED;
  }
  return total / 1000;
}
