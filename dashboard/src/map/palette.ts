/** The map's colours. The ground is pale and dull, which leaves strong colour to what a view has to say. */
export const PALETTE = {
  land: "#f3f2ee",
  water: "#b5d5e8",
  park: "#d3e5c8",
  wood: "#dfd0b9",
  nonWood: "#bcc5d0",
  kerb: "#a9adb3",
  ink: "#16222e",
  shelter: "#0b7a62",
  unavailable: "#66717d",
  selection: "#0a6cff",
  white: "#ffffff",
} as const;
