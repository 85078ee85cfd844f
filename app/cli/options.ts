import { homedir } from 'node:os';
import { join } from 'node:path';
import { Option } from 'commander';
import { parseChoice, parseFolder } from './values.js';

export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => parseChoice(choices, text));
}

export function homeOption(): Option {
  const option = new Option('--home <dir>', 'where settings and user files are kept');
  return option.argParser(parseFolder).default(join(homedir(), '.hearth'), '~/.hearth');
}
