import type { Geometry } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import type { LonLat } from "../../api/types";
import { dots, feature, type Overlay, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { aim } from "../../map/picking";
import { t } from "../../session/language";
import { fill, note, row } from "../../ui/blocks";
import { button, checkbox, field, form, numberInput, select, submitButton, valueOf } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";
import { ClosurePreview } from "./closure-preview";

/** The form that makes a closure, of one link or of a shape that is drawn on the map. */
export class ClosureTool {
  readonly element = el("div", { className: "stack" });
  drawing = false;
  private points: LonLat[] = [];
  private readonly zone = el("input", { id: "zone" });
  private readonly sketch: Overlay;
  private readonly preview: ClosurePreview;

  constructor(
    private readonly context: TownContext,
    private readonly map: MapLibreMap,
  ) {
    this.preview = new ClosurePreview(context, map);
    this.sketch = overlay(
      map,
      "sketch",
      {
        type: "fill",
        filter: ["==", ["geometry-type"], "Polygon"],
        paint: { "fill-color": PALETTE.selection, "fill-opacity": 0.2 },
      },
      { type: "line", paint: { "line-color": PALETTE.selection, "line-width": 3, "line-dasharray": [2, 1] } },
      dots(5),
    );
    this.zone.addEventListener("change", () => {
      this.redraw();
    });
    this.reset();
  }

  add(position: LonLat): void {
    this.points.push(position);
    this.redraw();
  }

  startWithLink(id: string, name: string): void {
    this.reset();
    this.preview.show({ links: [id] });
    this.ask([el("p", {}, el("strong", {}, name))]);
  }

  private startDrawing(): void {
    this.drawing = true;
    aim(this.map, true);
    const help = note(
      t(
        "Click the map: once for a spot, or several times for a line.",
        "地図をクリックしてください。1回で地点、複数回で線になります。",
      ),
    );
    this.ask([help, checkbox(t("Join the points into a zone", "点を結んで区域にする"), this.zone)]);
  }

  private ask(lead: Child[]): void {
    const { api, areaPath, scenarioPath } = this.context;
    const task = new Task(this.context);
    const { kind, effect } = choices();
    const reason = el("input", { id: "closure-reason", maxLength: 200 });
    const days = numberInput(null);
    const save = async () => {
      const request = {
        ...(await this.preview.settled()),
        effect: effect.value,
        reason: reason.value.trim() || undefined,
        repairDays: valueOf(days),
      };
      await api.send("POST", `${kind.value === "real" ? areaPath : scenarioPath}/closures`, request);
      this.context.reopen();
    };
    fill(
      this.element,
      form(
        () => {
          task.run(t("Saving", "保存中"), save);
        },
        ...lead,
        this.preview.element,
        field(t("Kind", "種類"), kind),
        row(field(t("Effect", "規制"), effect), field(t("Repair days", "復旧日数"), days)),
        field(t("Reason", "理由"), reason),
        row(
          submitButton("save-closure", t("Save the closure", "保存")),
          button(
            t("Cancel", "キャンセル"),
            () => {
              this.reset();
            },
            "quiet",
          ),
        ),
        task.element,
      ),
    );
    kind.focus();
    this.element.scrollIntoView({ block: "nearest" });
  }

  private reset(): void {
    this.drawing = false;
    this.points = [];
    aim(this.map, false);
    this.redraw();
    fill(
      this.element,
      this.context.can("reporter") &&
        button(
          t("Draw a closure", "通行止めを描く"),
          () => {
            this.startDrawing();
          },
          "plain",
          "draw-closure",
        ),
    );
  }

  private shape(): Geometry | undefined {
    const [first, second, third] = this.points;
    if (first && third && this.zone.checked) {
      return { type: "Polygon", coordinates: [[...this.points, first]] };
    }
    return second ? { type: "LineString", coordinates: this.points } : first && { type: "Point", coordinates: first };
  }

  private redraw(): void {
    const shape = this.shape();
    const corners = this.points.map((position) => point(position, { colour: PALETTE.selection }));
    this.sketch(shape && shape.type !== "Point" ? [feature(shape), ...corners] : corners);
    this.preview.show(shape && { geometry: shape });
  }
}

function choices(): { kind: HTMLSelectElement; effect: HTMLSelectElement } {
  const kind = select(
    "closure-kind",
    [
      ["what-if", t("What-if: this scenario only", "仮の設定（このシナリオのみ）")],
      ["real", t("Real: reaches phones at once", "実際の報告（住民へ即時反映）")],
    ],
    "what-if",
  );
  const effect = select(
    "closure-effect",
    [
      ["closed", t("Closed", "通行止め")],
      ["one-lane", t("One lane only", "片側交互通行")],
    ],
    "closed",
  );
  return { kind, effect };
}
