import { exampleHeist } from './example';
import { folderHeist } from './folder-heist';
import { serve } from './http';
import { Playground } from './playground';
import { watchFolder } from './watch';

export interface PlaygroundOptions {
  /** A resource to run in place of the example. */
  folder?: string;
  /** Resources to start before it. */
  others: string[];
  port?: number;
}

/** Starts the playground from the built package at `root`, and gives its address. It runs until the process ends. */
export async function startPlayground(root: string, { folder, others, port }: PlaygroundOptions): Promise<string> {
  const playground = await Playground.open(folder ? await folderHeist(folder, others) : exampleHeist(root));
  for (const path of folder ? [folder, ...others] : []) await watchFolder(path, () => playground.reload());
  return serve(root, playground, port);
}
