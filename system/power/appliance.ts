/** Only the SD-card image has this file. No option or variable stands in for it, so none is set by mistake. */
export const APPLIANCE_MARKER = '/usr/lib/hearth/appliance';
