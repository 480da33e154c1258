/** Round signs, drawn once for the map and once for its legend. Each differs in shape as well as in colour. */
import type { MapLibreMap } from "maplibre-gl";
import { PALETTE } from "./palette";

const SIZE_PIXELS = 24;
const PIXEL_RATIO = 2;
const HOUSE = "M7 12l5-4.5 5 4.5M8.5 11v5.5h7V11";

const ICONS = {
  shelter: { fill: PALETTE.shelter, rim: PALETTE.white, pen: PALETTE.white, path: HOUSE },
  "estimated-shelter": { fill: PALETTE.white, rim: PALETTE.shelter, pen: PALETTE.shelter, path: HOUSE },
  "unavailable-shelter": {
    fill: PALETTE.unavailable,
    rim: PALETTE.white,
    pen: PALETTE.white,
    path: `${HOUSE}M5 19L19 5`,
  },
  closed: { fill: PALETTE.ink, rim: PALETTE.white, pen: PALETTE.white, path: "M8.5 8.5l7 7m0-7l-7 7" },
  "one-lane": { fill: PALETTE.white, rim: PALETTE.ink, pen: PALETTE.ink, path: "M12 7v6m0 3.5v.1" },
};

export type Icon = keyof typeof ICONS;

export function drawIcon(icon: Icon): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = SIZE_PIXELS * PIXEL_RATIO;
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("This browser cannot draw on a canvas.");
  }
  const { fill, rim, pen, path } = ICONS[icon];
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.lineWidth = 2;
  context.lineCap = context.lineJoin = "round";
  context.arc(SIZE_PIXELS / 2, SIZE_PIXELS / 2, SIZE_PIXELS / 2 - 1.5, 0, 2 * Math.PI);
  context.fillStyle = fill;
  context.fill();
  context.strokeStyle = rim;
  context.stroke();
  context.strokeStyle = pen;
  context.stroke(new Path2D(path));
  return context;
}

export function addIcons(map: MapLibreMap, icons: Icon[]): void {
  const side = SIZE_PIXELS * PIXEL_RATIO;
  for (const icon of icons) {
    map.addImage(icon, drawIcon(icon).getImageData(0, 0, side, side), { pixelRatio: PIXEL_RATIO });
  }
}
