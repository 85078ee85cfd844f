# U-Boot runs this from the boot partition. It takes a try from the first slot that has one, and starts that slot.
# devtype and devnum name the card.

setexpr state_addr ${kernel_addr_r} + 0x5f00000
setexpr initramfs_addr ${kernel_addr_r} + 0x6000000
${devtype} dev ${devnum}

# RAUC changes the same variables, through fw_setenv.
setenv save_state 'env export -c -s @STATE_SIZE@ ${state_addr} BOOT_ORDER BOOT_A_LEFT BOOT_B_LEFT && ${devtype} write ${state_addr} @STATE_SECTOR@ 1'
${devtype} read ${state_addr} @STATE_SECTOR@ 1
env import -c ${state_addr} @STATE_SIZE@ BOOT_ORDER BOOT_A_LEFT BOOT_B_LEFT
test -n "${BOOT_ORDER}" || setenv BOOT_ORDER "A B"
test -n "${BOOT_A_LEFT}" || setenv BOOT_A_LEFT @GOOD_TRIES@
test -n "${BOOT_B_LEFT}" || setenv BOOT_B_LEFT @GOOD_TRIES@

# With no try left anywhere, a box that starts again is better than one that stays dark.
if test ${BOOT_A_LEFT} -eq 0 && test ${BOOT_B_LEFT} -eq 0; then
  setenv BOOT_ORDER "A B"
  setenv BOOT_A_LEFT @TRIAL_TRIES@
  setenv BOOT_B_LEFT @TRIAL_TRIES@
fi

setenv slot A
if test "${BOOT_ORDER}" = "B A" || test "${BOOT_ORDER}" = "B" || test ${BOOT_A_LEFT} -eq 0; then
  test ${BOOT_B_LEFT} -eq 0 || setenv slot B
fi
if test ${slot} = A; then
  setenv slot_part 2
  setenv tries ${BOOT_A_LEFT}
  setenv other_tries ${BOOT_B_LEFT}
else
  setenv slot_part 3
  setenv tries ${BOOT_B_LEFT}
  setenv other_tries ${BOOT_A_LEFT}
fi
setexpr BOOT_${slot}_LEFT ${tries} - 1
run save_state

setenv trial
if test ${tries} -le @TRIAL_TRIES@ && test ${other_tries} -gt 0; then
  setenv trial hearth.trial
fi
echo "Hearth: slot ${slot}, tries ${tries} ${trial}"

# The firmware has put cmdline.txt into the device tree, and has applied the overlays of config.txt.
fdt addr ${fdt_addr}
fdt get value firmware_args /chosen bootargs
part uuid ${devtype} ${devnum}:${slot_part} slot_uuid
setenv bootargs "panic=5 ${firmware_args} rauc.slot=${slot} hearth.partition=${slot_uuid} ${trial}"

if load ${devtype} ${devnum}:${slot_part} ${kernel_addr_r} Image && load ${devtype} ${devnum}:${slot_part} ${initramfs_addr} initramfs; then
  booti ${kernel_addr_r} ${initramfs_addr}:${filesize} ${fdt_addr}
fi

echo "Hearth: slot ${slot} cannot be started"
setenv BOOT_${slot}_LEFT 0
run save_state
reset
