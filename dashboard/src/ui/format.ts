const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 1 });

export function number(value: number): string {
  return NUMBER.format(value);
}

export function metres(value: number): string {
  return `${NUMBER.format(value)} m`;
}

export function percent(share: number): string {
  return PERCENT.format(share);
}
