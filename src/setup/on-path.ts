import type { Program } from '../callback/program.js';
import type { Facts, Finding, ShellTools } from '../shells/shell.js';
import { findCommand } from '../system/find-command.js';
import { answeringCommand, completionCommand } from './advice.js';
import { environmentIn } from './probe.js';
import { isPlugAndPlay, isUnderRunner, projectCopy } from './runner.js';

/** The commands that a shell must find for TAB to work. */
export function neededCommands(program: Program): string[] {
  return [...new Set([program.name, answeringCommand(program)])];
}

/** Whether the shell that reported these facts can run the command. */
export function canRun(command: string, program: Program, facts: Facts): boolean {
  if (command === program.name && facts.kind === 'function') return true;
  return findCommand(command, environmentIn(facts).PATH) !== undefined;
}

export type Problem = Required<Finding>;

export const NO_BIN_FOLDER: Problem = {
  text: "This project uses Yarn's Plug'n'Play, which makes no node_modules/.bin, so --runners finds no copy to ask",
  fix: 'set "nodeLinker: node-modules" in .yarnrc.yml and run yarn install, or install the program globally',
};

export function notInstalled({ name, title = name }: ShellTools): Problem {
  return { text: `${title} is not installed`, fix: 'install it, or name your shell with --shell' };
}

/** What to tell a user whose shell does not find a command. */
export function notOnPath(command: string, program: Program, shell: ShellTools): Problem {
  if (command !== 'tabrule' && isPlugAndPlay() && !projectCopy(command)) return NO_BIN_FOLDER;
  const isLent = isUnderRunner() && findCommand(command) !== undefined;
  const source = command === 'tabrule' ? ' from its tarball, with: npm install --global ./tabrule-*.tgz' : '';
  const withRunners =
    program.file === undefined
      ? 'completion install --runners'
      : completionCommand(program, 'install --runners', shell.quote);
  const forProject =
    command !== 'tabrule' && shell.script.runners && projectCopy(command)
      ? `, or complete this project's copy with: ${withRunners}`
      : '';
  return {
    text: `${command} is not on PATH${isLent ? ': the package runner put it there for this run only' : ''}`,
    fix: `${isLent ? '' : 'add its folder to PATH in your rc file, or '}install it globally${source}${forProject}`,
  };
}
