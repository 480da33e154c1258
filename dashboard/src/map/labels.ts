/** Families of the browser's own fonts. MapLibre reads the weight from the first name. */
export const LABEL_FONT = ["Noto Sans Medium", "Segoe UI", "Helvetica Neue", "Arial"];
