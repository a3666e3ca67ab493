// Real WebKit, over WebDriver. It needs Debian's webkit2gtk-driver, and a display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished } from "vitest";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Opens a page, by default a blank one, for the current test, and gives the function that runs a function's body there. */
export async function openWebKit(url?: string) {
  const port = await freePort();
  const env = { ...process.env, LIBGL_ALWAYS_SOFTWARE: "1" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  await once(driver, "spawn");
  const call = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.message || value.error}`);
    return value;
  };
  let session = "";
  onTestFinished(async () => {
    if (session) await call(session, undefined, "DELETE").catch(() => {});
    driver.kill();
  });
  await expect.poll(() => call("/status", undefined, "GET").catch(() => false), { timeout: 30_000 }).toBeTruthy();
  const { sessionId } = await call("/session", { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } });
  session = `/session/${sessionId}`;
  if (url) await call(`${session}/url`, { url });
  return (script: string, ...args: unknown[]) => call(`${session}/execute/sync`, { script, args });
}
