/**
 * What every input has besides its name, as formgrove's do. It is not free: React resets an input's name at
 * each keystroke, and Chromium then indexes the form's names and ids anew.
 */
export const attributesFor = (name) => ({ id: `field-${name}`, 'aria-required': true });
