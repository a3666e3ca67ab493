import envPaths from "env-paths";

/** Where the tools keep what they can always make again. */
export const cacheFolder = (): string => process.env.SHOAL_CACHE || envPaths("shoal", { suffix: "" }).cache;
