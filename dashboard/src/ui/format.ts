import { language, t } from "../session/language";

export function number(value: number | bigint, digits = 0): string {
  return new Intl.NumberFormat(language(), { maximumFractionDigits: digits }).format(value);
}

export function metres(value: number): string {
  return `${number(value, value < 20 ? 1 : 0)} m`;
}

export function percent(share: number, digits = 1): string {
  return new Intl.NumberFormat(language(), { style: "percent", maximumFractionDigits: digits }).format(share);
}

export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes, rest] = [
    number(Math.floor(whole / 3600)),
    number(Math.floor(whole / 60) % 60),
    number(whole % 60),
  ];
  if (whole >= 3600) {
    return t(`${hours} h ${minutes} min`, `${hours}時間${minutes}分`);
  }
  return whole >= 60 ? t(`${minutes} min ${rest} s`, `${minutes}分${rest}秒`) : t(`${rest} s`, `${rest}秒`);
}

export function day(value: number): string {
  return t(`day ${number(value, 1)}`, `${number(value, 1)}日目`);
}

export function moment(iso: string): string {
  return new Intl.DateTimeFormat(language() === "ja" ? "ja" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  }).format(new Date(iso));
}
