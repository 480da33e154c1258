import type { MapLibreMap } from "maplibre-gl";
import type { LonLat } from "../api/types";

/** Reports each point that the user picks: by a click, or by Enter for the centre of the map. */
export function onPick(map: MapLibreMap, picked: (position: LonLat) => void): void {
  const report = ({ lng, lat }: { lng: number; lat: number }) => {
    picked([Number(lng.toFixed(6)), Number(lat.toFixed(6))]);
  };
  map.on("click", ({ lngLat }) => {
    report(lngLat);
  });
  map.getCanvas().addEventListener("keydown", ({ key }) => {
    if (key === "Enter") {
      report(map.getCenter());
    }
  });
}

/** Shows by the pointer that the next click picks a point. */
export function aim(map: MapLibreMap, aiming: boolean): void {
  map.getContainer().classList.toggle("aiming", aiming);
}
