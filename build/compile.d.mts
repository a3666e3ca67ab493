export function compile(program: URL): Promise<URL>;
export function run(program: URL): Promise<unknown>;
