import { t } from "../../session/language";

/** Something that a file can be imported as. */
export interface Layer {
  id: string;
  title: string;
  /** The fields whose columns can be chosen. */
  fields: string[];
  /** Whether a file can be added to what is there. */
  adds: boolean;
  /** A file whose name matches is first taken for this layer. */
  hint: RegExp;
}

export function layers(): [Layer, ...Layer[]] {
  return [
    {
      id: "osm",
      title: t("OpenStreetMap (roads and buildings)", "OpenStreetMap（道路と建物）"),
      fields: [],
      adds: false,
      hint: /\.(osm|pbf)(\.\w+)?$/i,
    },
    {
      id: "damage",
      title: t("Road damage", "道路の被災箇所"),
      fields: ["id", "name", "link", "lon", "lat", "effect", "kind", "severity", "repairDays", "work"],
      adds: false,
      hint: /damage|被災|被害/i,
    },
    {
      id: "shelters",
      title: t("Shelters", "避難所"),
      fields: ["id", "name", "lon", "lat", "capacity", "kind", "status", "isWelfare", "address", "phone"],
      adds: true,
      hint: /shelter|hinan|sites|避難/i,
    },
    {
      id: "districts",
      title: t("Districts", "地区"),
      fields: ["id", "name", "population"],
      adds: true,
      hint: /district|census|地区|町丁|小地域/i,
    },
    {
      id: "people",
      title: t("People", "住民"),
      fields: ["id", "lon", "lat", "size", "speed", "profile", "needs"],
      adds: true,
      hint: /people|population|resident|住民|人口/i,
    },
    {
      id: "buildings",
      title: t("Buildings", "建物"),
      fields: ["id", "storeys", "structure", "year"],
      adds: true,
      hint: /building|bldg|\.gml$|建物/i,
    },
    { id: "roads", title: t("Roads", "道路"), fields: ["id", "name", "width"], adds: true, hint: /road|street|道路/i },
  ];
}

export function fieldName(field: string): string {
  const japanese: Record<string, string> = {
    id: "ID",
    name: "名称",
    lon: "経度",
    lat: "緯度",
    capacity: "収容人数",
    kind: "種別",
    status: "状態",
    population: "人口",
    size: "人数",
    speed: "歩行速度",
    storeys: "階数",
    structure: "構造",
    year: "建築年",
    width: "幅員",
    link: "道路区間",
    effect: "規制",
    severity: "被災規模",
    repairDays: "復旧日数",
    work: "作業量",
    hazards: "災害種別",
    occupancy: "避難者数",
    welfare: "福祉避難所",
    isWelfare: "福祉避難所",
    address: "住所",
    phone: "電話番号",
    profile: "移動手段",
    needs: "要配慮",
    assumed: "仮定した項目",
  };
  return t(field === "isWelfare" ? "welfare" : field, japanese[field] ?? field);
}
