import type { Command } from '../command.ts';

/** Yargs' own command of this name is never reached beside a default command. */
export const completionCommand: Command = (cli) =>
  cli.command('completion', 'Print a completion script for bash or zsh', {}, () => {
    cli.showCompletionScript();
  });
