// The card. A Pi 3 reads only an MBR, which has room for four partitions.
export const MIB = 1024 * 1024;

/** Which slot is next, and its tries. One sector, in an erase block of its own. */
export const BOOT_STATE = { offset: 4 * MIB, size: 512 };

/** Boots that a slot may begin without becoming healthy. One digit, which U-Boot and RAUC read alike. */
export const TRIES = { good: 9, onTrial: 2 };

export const BOOT_PARTITION = { offset: 8 * MIB, size: 128 * MIB };

/** Boxes in the field cannot be given more, so this is about twice what a slot holds today. */
export const SLOT_SIZE = 768 * MIB;

const FIRST_DATA_SIZE = 64 * MIB;

/** Tells the first boot that there is nothing to repair. root/usr/libexec/hearth/mount-data looks for it. */
export const BLANK_DATA = 'hearth-blank';

/** For genimage, whose input folder has the files named here, and whose root folder is the boot partition. */
export const genimageConfig = (): string => `image boot.vfat {
  vfat {
    label = "HEARTH"
    extraargs = "-F 32"
  }
  mountpoint = "/"
  size = ${BOOT_PARTITION.size}
}

image card.img {
  hdimage {
    align = ${4 * MIB}
    disk-signature = random
    fill = true
  }
  partition state {
    in-partition-table = false
    image = "state.bin"
    offset = ${BOOT_STATE.offset}
  }
  partition boot {
    partition-type = 0x0c
    bootable = true
    image = "boot.vfat"
    offset = ${BOOT_PARTITION.offset}
  }
  partition a {
    partition-type = 0x83
    image = "slot.img"
    size = ${SLOT_SIZE}
  }
  partition b {
    partition-type = 0x83
    size = ${SLOT_SIZE}
  }
  partition data {
    partition-type = 0x83
    image = "blank.bin"
    size = ${FIRST_DATA_SIZE}
  }
}
`;
