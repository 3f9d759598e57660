import type { MetafunctionSet } from "../api.js";

export const LIBRARY: MetafunctionSet = new Map();
