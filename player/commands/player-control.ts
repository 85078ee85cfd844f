import type { Builtin } from '../../system/commands/builtins.js';
import { parseCall } from '../../system/info/call-syntax.js';
import { InputError } from '../../system/logging/errors.js';
import type { Parts } from '../parts.js';
import { numberFrom } from './arguments.js';
import { skip } from './skip.js';

/** The built-in `PlayerControl(command)`. */
export function playerControl(parts: Parts): Builtin {
  const { core, transport, seeker, sequencer, party, pictures } = parts;
  const list = () => sequencer.activeList ?? sequencer.lists.audio;
  const commands: Record<string, Builtin> = {
    play: () => transport.playOrPause(),
    stop: () => (sequencer.active.peek() ? sequencer : pictures).stop(),
    next: () => skip(parts, 1),
    previous: () => skip(parts, -1),
    forward: () => transport.wind(1),
    rewind: () => transport.wind(-1),
    bigskipforward: () => seeker.jump(1, 'big'),
    bigskipbackward: () => seeker.jump(-1, 'big'),
    smallskipforward: () => seeker.jump(1, 'small'),
    smallskipbackward: () => seeker.jump(-1, 'small'),
    seekpercentage: ([percent]) => transport.seekToPercent(numberFrom('SeekPercentage', percent)),
    tempo: ([tempo]) => transport.setTempo(numberFrom('Tempo', tempo)),
    tempoup: () => core.actions.perform({ name: 'tempoup' }),
    tempodown: () => core.actions.perform({ name: 'tempodown' }),
    random: () => list().setShuffled(!list().shuffled.peek()),
    randomon: () => list().setShuffled(true),
    randomoff: () => list().setShuffled(false),
    repeat: () => list().cycleRepeat(),
    repeatone: () => list().setRepeat('one'),
    repeatall: () => list().setRepeat('all'),
    repeatoff: () => list().setRepeat('off'),
    partymode: ([kind = '']) => (party.type.peek() ? party.end() : party.begin(kind)),
  };
  return ([command = '']) => {
    const { name, args } = parseCall(command);
    if (!Object.hasOwn(commands, name))
      throw new InputError(`PlayerControl has no command named "${command}"`);
    return commands[name]?.(args);
  };
}
