/** Text in the wrong code page mixes cases at random: an accented capital follows a small letter. */
const DISORDERLY_CASE = /\p{Ll}(?![A-Z])\p{Lu}/u;
const WORD = /[A-Za-z\u0080-\uffff]{1,40}/g;
const PUNCTUATION = /[\u00a0€£¥§©®°±²·«»¿¡×–—‘’“”„…•™№ºª]/g;
/** Punctuation fits any language, so it is weaker evidence than a letter. */
const PUNCTUATION_WEIGHT = 0.6;
const SAMPLED_BYTES = 65_536;

function latin(letters: string): RegExp {
  // Four accented letters in a row are far likelier to be another script.
  return new RegExp(`^(?!.*[^A-Za-z]{4})(?=.*[A-Za-z]|.$)[A-Za-z${letters}${letters.toUpperCase()}]+$`);
}

/** The alphabets that each code page serves. Of two that fit equally well, the earlier wins. */
const ALPHABETS: readonly (readonly [encoding: string, word: RegExp])[] = [
  ["windows-1252", latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœßšžµ")],
  ["windows-1254", latin("âçéğıİîöşûü")],
  ["windows-1250", latin("áäąăâćčçďđéěęëíîĺľłńňóôöőŕřśšşťţúůüűýźżž")],
  ["windows-1252", latin("áæðéíóöúýþ")],
  ["windows-1251", /^[а-яёєіїґў]+$/i],
  ["Shift_JIS", /^[A-Za-z\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/],
  ["EUC-KR", /^[A-Za-z\uac00-\ud7a3]+$/],
  ["GBK", /^[A-Za-z\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/],
];

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some releases of Node read windows-1252 as ISO-8859-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The words that hold anything outside ASCII. */
export function foreignWords(text: string): string[] {
  return (text.match(WORD) ?? []).filter((word) => /[^A-Za-z]/.test(word));
}

/** The share of the characters outside ASCII that stand in well-spelled words. */
function fitOf(text: string, alphabet: RegExp): number {
  const countForeign = (part: string): number => part.replace(/[^\u0080-\uffff]+/g, "").length;
  const words = foreignWords(text.replace(PUNCTUATION, " "));
  const fitting = words.filter((word) => alphabet.test(word) && !DISORDERLY_CASE.test(word));
  const marks = text.match(PUNCTUATION)?.length ?? 0;
  return (countForeign(fitting.join("")) + marks * PUNCTUATION_WEIGHT) / countForeign(text);
}

/** The legacy encoding in which the most words are spelled with one language's letters; null if none fits. */
export function guessCodePage(bytes: Uint8Array): string | null {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLED_BYTES);
  let [best, bestShare]: [string | null, number] = [null, 0.5];
  for (const [encoding, alphabet] of ALPHABETS) {
    const share = fitOf(decodeAs(encoding, sample), alphabet);
    if (share > bestShare) [best, bestShare] = [encoding, share];
  }
  return best;
}

/** The web's name for an encoding that Java knows by another. */
export function codePageOf(javaName: string): string {
  if (/^(cp|ms|windows-)932$/i.test(javaName)) return "Shift_JIS";
  return javaName.replace(/^ISO8859_/i, "ISO-8859-");
}
