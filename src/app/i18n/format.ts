import { useLocale, type Locale } from "./locale.ts";

export interface Format {
  number(value: number): string;
  pluralForm(count: number): Intl.LDMLPluralRule;
  /** In powers of 1,000. */
  bytes(count: number): string;
  /** Only nothing reads as 0%, and only everything as 100%. */
  percent(ratio: number): string;
  milliseconds(duration: number): string;
}

const BYTE_UNITS: Partial<Record<Locale, readonly string[]>> = {
  fr: ["o", "ko", "Mo", "Go", "To", "Po"],
  ru: ["Б", "КБ", "МБ", "ГБ", "ТБ", "ПБ"],
};
const USUAL_BYTE_UNITS = ["B", "KB", "MB", "GB", "TB", "PB"];

function createFormat(locale: Locale): Format {
  const whole = new Intl.NumberFormat(locale, { maximumFractionDigits: 0 });
  const tenths = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
  const percent = new Intl.NumberFormat(locale, { style: "percent" });
  const milliseconds = new Intl.NumberFormat(locale, {
    style: "unit",
    unit: "millisecond",
    maximumFractionDigits: 0,
  });
  const seconds = new Intl.NumberFormat(locale, { style: "unit", unit: "second", maximumFractionDigits: 1 });
  const plurals = new Intl.PluralRules(locale);
  const units = BYTE_UNITS[locale] ?? USUAL_BYTE_UNITS;
  return {
    number: (value) => whole.format(value),
    pluralForm: (count) => plurals.select(count),
    bytes(count) {
      let unit = 0;
      while (unit < units.length - 1 && count / 1000 ** unit >= 999.5) unit++;
      const scaled = count / 1000 ** unit;
      return `${(scaled < 100 ? tenths : whole).format(scaled)}\u00a0${units[unit]}`;
    },
    percent: (ratio) =>
      ratio > 0 && ratio < 0.005
        ? `<${percent.format(0.01)}`
        : percent.format(ratio < 1 ? Math.min(0.99, ratio) : ratio),
    milliseconds: (duration) =>
      duration < 999.5 ? milliseconds.format(duration) : seconds.format(duration / 1000),
  };
}

const formats: Partial<Record<Locale, Format>> = {};

export function formatFor(locale: Locale): Format {
  return (formats[locale] ??= createFormat(locale));
}

export function useFormat(): Format {
  return formatFor(useLocale());
}
