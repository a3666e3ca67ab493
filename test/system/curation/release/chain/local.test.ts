// `chain local`, for an artist who brings a wallet.
import { expect, onTestFinished, test } from "vitest";
import { startShoal } from "../../../../support/cli.ts";
import { runHere } from "../../../../support/in-process.ts";
import { forward } from "../../../../support/node.ts";

const WALLET = `0x${"12".repeat(20)}`;

test("makes any account the artist, with money, refuses a port that is in use, and ends at Ctrl-C", async () => {
  const { child, output, ended } = startShoal(["chain", "local", "--json", "--artist", WALLET]);
  onTestFinished(() => child.kill("SIGINT") && ended);
  await expect.poll(() => output.stdout, { timeout: 90_000 }).toContain("\n");
  const { rpc, core, project, artist } = JSON.parse(output.stdout);
  const { result } = await forward(rpc, {
    jsonrpc: "2.0",
    id: 1,
    method: "eth_getBalance",
    params: [WALLET, "latest"],
  });
  expect([artist, Number(result) > 1e21]).toEqual([WALLET, true]);
  const place = ["--rpc", rpc, "--core", core, "--project", `${project}`];
  expect((await runHere(["chain", "buy", ...place])).stdout).toBe(`Bought 1 token, from #0, for ${WALLET}.\n`);

  const second = await runHere(["chain", "local", "--port", new URL(rpc).port]);
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining("its port is in use") });

  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stderr: expect.not.stringContaining("error") });
});
