import { onPick } from "../../map/picking";
import { streetAt } from "../../map/streets";
import { openTownMap } from "../../map/town-map";
import { param } from "../../session/address";
import { t } from "../../session/language";
import { fill } from "../../ui/blocks";
import { el } from "../../ui/dom";
import type { TownContext } from "../view";
import { closureList } from "./closure-list";
import { ClosureTool } from "./closure-tool";
import { assumedInputs } from "./inputs";
import { intensityControl } from "./intensity";
import { isolation } from "./isolation";
import { legend } from "./legend";
import { colourExpression, scaleOf } from "./scale";
import { StreetCard } from "./street-card";

/** Streets by risk, the buildings behind it, who may be cut off, and closures. */
export async function showRisk(context: TownContext): Promise<void> {
  const scale = scaleOf(context.scenario.model);
  const town = await openTownMap(context, { streets: colourExpression(scale) });
  const tool = new ClosureTool(context, town.map);
  const card = new StreetCard(context, town, tool);
  fill(
    context.panel,
    el("h1", {}, t("Which streets will debris block?", "がれきで塞がりやすい道路")),
    intensityControl(context),
    legend(scale, town.shelters, context.scenario),
    closureList(context, town, tool),
    isolation(context, town.map),
    assumedInputs(context.scenario.inputs),
  );
  context.stage.append(card.element);
  onPick(town.map, (position) => {
    if (tool.drawing) {
      tool.add(position);
    } else {
      void card.show(streetAt(town.map, position));
    }
  });
  await card.show(param("link") ?? undefined);
  await town.drawn();
}
