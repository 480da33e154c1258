import type { Api } from "./client";
import type { Area, Basis, Building, Closure, Features, Landmark, Link, RiskInputs, Shelter } from "./types";

/** The layers of an area under its default scenario. */
export interface Town {
  landmarks: Features<Landmark>;
  buildings: Features<Building>;
  shelters: Features<Shelter>;
  closures: Features<Closure>;
  links: Features<Link>;
  basis: Basis;
  inputs: RiskInputs;
}

type FeaturePage<P> = Features<P> & { next?: string };
type LinkPage = FeaturePage<Link> & Pick<Town, "basis" | "inputs">;

export async function listAreas(api: Api): Promise<Area[]> {
  const pages = await api.pages<{ items: Area[]; next?: string }>("/api/v1/areas");
  return pages.flatMap((page) => page.items);
}

export async function loadTown(api: Api, area: Area): Promise<Town> {
  const path = `/api/v1/areas/${encodeURIComponent(area.id)}`;
  const layer = async <P>(name: string) => joined(await api.pages<FeaturePage<P>>(`${path}/${name}`));
  const [landmarks, buildings, shelters, closures, linkPages] = await Promise.all([
    layer<Landmark>("landmarks"),
    layer<Building>("buildings"),
    layer<Shelter>("shelters"),
    layer<Closure>("scenarios/default/closures"),
    api.pages<LinkPage>(`${path}/scenarios/default/links`),
  ]);
  const { basis, inputs } = linkPages[0];
  if (linkPages.some((page) => page.basis.revision !== basis.revision)) {
    throw new Error("The area changed while its map was loading.");
  }
  return { landmarks, buildings, shelters, closures, links: joined(linkPages), basis, inputs };
}

function joined<P>(pages: Features<P>[]): Features<P> {
  return { type: "FeatureCollection", features: pages.flatMap((page) => page.features) };
}
