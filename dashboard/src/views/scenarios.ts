import type { Scenario } from "../api/types";
import { t } from "../session/language";
import { number } from "../ui/format";

/** The JMA classes that the intensity control offers. Each has a scenario of its own, so that trying one changes no other. */
export const INTENSITIES = [
  { scenario: "intensity-5-lower", value: 4.75, english: "5−", japanese: "5弱" },
  { scenario: "intensity-5-upper", value: 5.25, english: "5+", japanese: "5強" },
  { scenario: "intensity-6-lower", value: 5.75, english: "6−", japanese: "6弱" },
  { scenario: "intensity-6-upper", value: 6.25, english: "6+", japanese: "6強" },
  { scenario: "intensity-7", value: 6.75, english: "7", japanese: "7" },
];

export function scenarioName({ id, intensity }: Scenario): string {
  const known = INTENSITIES.find(({ scenario, value }) => scenario === id && value === intensity);
  if (known) {
    return t(`Intensity ${known.english}`, `震度${known.japanese}`);
  }
  const name = id === "default" ? t("Default", "標準") : id;
  return intensity === null
    ? name
    : t(`${name} (intensity ${number(intensity, 2)})`, `${name}（計測震度 ${number(intensity, 2)}）`);
}
