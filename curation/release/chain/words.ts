// How a chain and its costs are spoken of. Pure, so a page can use it too.

/** Anvil's, and so the practice chain's. */
export const LOCAL_CHAIN = 31337;

const CHAINS: Record<number, string> = {
  1: "Ethereum",
  8453: "Base",
  42161: "Arbitrum One",
  11155111: "Sepolia",
  [LOCAL_CHAIN]: "a local chain",
};
export const WEI_IN_ETH = 1e18;
const WEI_IN_GWEI = 1e9;

export const chainName = (id: number): string => (CHAINS[id] ? `${CHAINS[id]} (${id})` : `chain ${id}`);

export const figure = (value: number): string => value.toLocaleString("en-US");

export const rounded = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export const gasOf = (steps: { estimate: number }[]): number => steps.reduce((sum, { estimate }) => sum + estimate, 0);

/** @param price of a unit of gas, in wei */
export const describeCost = (gas: number, price: number): string =>
  `${figure(gas)} gas: about ${rounded((gas * price) / WEI_IN_ETH)} ETH at ${rounded(price / WEI_IN_GWEI)} gwei`;
