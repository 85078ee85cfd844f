import type { Core } from '../../system/core.js';
import { addLiveInfos } from './infos.js';
import { broadcastMethods, channelMethods, serviceMethods } from './rpc/channel-methods.js';
import { recordingMethods, timerMethods } from './rpc/timer-methods.js';
import type { LiveSlot } from './slot.js';

function addCommands({ actions }: Core, slot: LiveSlot): void {
  const step = (direction: 1 | -1) => () => slot.service.peek()?.tuner.step(direction) ?? false;
  const playUsual = (radio: boolean) => () => {
    const live = slot.service.peek();
    const channel = live?.usualChannel(radio);
    if (channel) live?.tuner.play(channel);
    return channel !== undefined;
  };
  actions.add({
    channelup: step(1),
    channeldown: step(-1),
    playpvr: () => playUsual(false)() || playUsual(true)(),
    playpvrtv: playUsual(false),
    playpvrradio: playUsual(true),
    record() {
      const [live, channel] = [slot.service.peek(), slot.channel];
      if (channel) void live?.setRecording(channel, !live.timers.recordingOn(channel.id));
      return channel !== undefined;
    },
  });
}

/** Registers what has to be there whether or not a channel list is set. */
export function addLive(core: Core, slot: LiveSlot): void {
  const groups = [serviceMethods, broadcastMethods, timerMethods, recordingMethods];
  core.rpc.add([...channelMethods(slot, core.strings), ...groups.flatMap((methods) => methods(slot))]);
  addLiveInfos(core, slot);
  addCommands(core, slot);
}
