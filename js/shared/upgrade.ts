/** Where an upgrade of taskui_missions puts one of its files: every mission arrives switched off. */
export const inUpgrade = (path: string): string => path.replace(/^missions\//, 'available/');
